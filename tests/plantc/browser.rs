//! Drives headless Chromium through its DevTools pipe, with real mouse and key events.

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdin, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

use crate::harness::Sandbox;

pub struct Browser<'a> {
    sandbox: &'a Sandbox,
    process: Child,
    commands: ChildStdin,
    messages: Receiver<Value>,
    session: Option<Value>,
    sent: u64,
    loaded: bool,
}

fn chromium() -> PathBuf {
    let on_path =
        || ["chromium", "chromium-browser", "google-chrome"].iter().find_map(|name| which::which(name).ok());
    let found = std::env::var_os("PLANTC_CHROMIUM").map(PathBuf::from).or_else(on_path);
    found.expect("no Chromium: run `scripts/needs chromium`, or set PLANTC_CHROMIUM")
}

impl<'a> Browser<'a> {
    pub fn start(sandbox: &'a Sandbox) -> Self {
        // Chromium reads commands from descriptor 3 and answers on 4.
        let mut command =
            sandbox.command("sh", &["-c", r#"exec "$0" "$@" 3<&0 4>&1 </dev/null >chromium.log 2>&1"#]);
        command.arg(chromium()).arg(format!("--user-data-dir={}", sandbox.path("profile").display()));
        command.args(["--headless", "--remote-debugging-pipe", "--window-size=1300,1400", "--no-first-run"]);
        let unwanted = ["gpu", "quic", "background-networking", "component-update", "sync"];
        command.args(unwanted.map(|feature| format!("--disable-{feature}")));
        command.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (commands, answers) = (process.stdin.take().unwrap(), process.stdout.take().unwrap());
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            let mut answers = BufReader::new(answers).split(0).map_while(Result::ok);
            answers.try_for_each(|answer| sender.send(serde_json::from_slice(&answer).unwrap()))
        });

        let mut browser =
            Self { sandbox, process, commands, messages, session: None, sent: 0, loaded: false };
        let tab = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attached =
            browser.call("Target.attachToTarget", json!({ "targetId": tab["targetId"], "flatten": true }));
        browser.session = Some(attached["sessionId"].clone());
        for domain in ["Page", "Runtime", "Log", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.sent += 1;
        let mut command = json!({ "id": self.sent, "method": method, "params": params });
        self.session.iter().for_each(|session| command["sessionId"] = session.clone());
        write!(self.commands, "{command}\0").unwrap();
        loop {
            let message = self.receive();
            if message["id"] == self.sent {
                assert!(message["error"].is_null(), "{method}: {message}");
                return message["result"].clone();
            }
        }
    }

    /// Fails on a script error, on a breach of the content security policy, and on any use of the network.
    fn receive(&mut self) -> Value {
        let message = self.messages.recv_timeout(Duration::from_secs(120));
        let message =
            message.unwrap_or_else(|error| panic!("{error}:\n{}", self.sandbox.read("chromium.log")));
        let params = &message["params"];
        match message["method"].as_str() {
            Some("Runtime.exceptionThrown") => panic!("script error: {params}"),
            Some("Log.entryAdded") => assert_ne!(params["entry"]["level"], "error", "{params}"),
            Some("Network.requestWillBeSent") => assert_eq!(params["type"], "Document", "{params}"),
            Some("Page.loadEventFired") => self.loaded = true,
            _ => {}
        }
        message
    }

    /// A file of the sandbox.
    pub fn open(&mut self, name: &str) {
        self.call("Page.navigate", json!({ "url": format!("file://{}", self.sandbox.path(name).display()) }));
        self.loaded = false;
        while !self.loaded && self.value("document.readyState") != "complete" {
            self.receive();
        }
    }

    pub fn value(&mut self, expression: &str) -> Value {
        let params = json!({ "expression": expression, "returnByValue": true, "awaitPromise": true });
        let answer = self.call("Runtime.evaluate", params);
        assert!(answer["exceptionDetails"].is_null(), "{expression}: {answer}");
        answer["result"]["value"].clone()
    }

    /// What a reader sees of an element.
    pub fn text(&mut self, selector: &str) -> String {
        let element = format!("document.querySelector({})", json!(selector));
        self.value(&format!("{element}.checkVisibility() ? {element}.innerText : ''"))
            .as_str()
            .unwrap()
            .to_owned()
    }

    /// The centre of an element, and its width.
    pub fn place(&mut self, selector: &str) -> [f64; 3] {
        let rect = format!("document.querySelector({}).getBoundingClientRect()", json!(selector));
        let place = self.value(&format!("(r => [r.x + r.width / 2, r.y + r.height / 2, r.width])({rect})"));
        serde_json::from_value(place).unwrap()
    }

    pub fn mouse(&mut self, kind: &str, [x, y]: [f64; 2], mut more: Value) {
        (more["type"], more["x"], more["y"]) = (json!(kind), json!(x), json!(y));
        self.call("Input.dispatchMouseEvent", more);
        self.settle();
    }

    /// A click, if both places are the same.
    pub fn drag(&mut self, from: [f64; 2], to: [f64; 2]) {
        for (kind, at) in [("mousePressed", from), ("mouseMoved", to), ("mouseReleased", to)] {
            self.mouse(kind, at, json!({ "button": "left", "clickCount": 1 }));
        }
    }

    pub fn press(&mut self, key: &str) {
        self.call("Input.dispatchKeyEvent", json!({ "type": "keyDown", "key": key }));
        self.settle();
    }

    fn settle(&mut self) {
        self.value("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }
}

impl Drop for Browser<'_> {
    fn drop(&mut self) {
        // Closed in order, it takes its other processes with it.
        let _ = write!(self.commands, "{}\0", json!({ "id": 0, "method": "Browser.close" }));
        while self.messages.recv_timeout(Duration::from_secs(10)).is_ok() {}
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
