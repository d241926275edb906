//! An editor's side of the protocol, on the real binary's stdio.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};

use crate::harness::Sandbox;

pub struct Editor {
    pub sandbox: Sandbox,
    server: Child,
    messages: Receiver<Value>,
}

fn next_message(stdout: &mut impl BufRead) -> Option<Value> {
    let header: Vec<String> =
        stdout.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let mut body = vec![0; header.first()?.strip_prefix("Content-Length: ")?.parse().ok()?];
    Read::read_exact(stdout, &mut body).ok()?;
    serde_json::from_slice(&body).ok()
}

impl Editor {
    /// On a folder with these files saved in it.
    pub fn with(files: &[(&str, &str)]) -> Editor {
        let sandbox = Sandbox::new();
        files.iter().for_each(|(name, text)| sandbox.write(name, text));
        let mut command = sandbox.command("plantc", &["lsp"]);
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut stdout, (sender, messages)) = (BufReader::new(server.stdout.take().unwrap()), channel());
        std::thread::spawn(move || {
            std::iter::from_fn(|| next_message(&mut stdout)).try_for_each(|m| sender.send(m))
        });
        let mut editor = Editor { sandbox, server, messages };
        let answer = editor.request("initialize", json!({ "capabilities": {}, "rootUri": editor.uri("") }));
        assert_eq!(answer["result"]["capabilities"]["positionEncoding"], "utf-16");
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn uri(&self, name: &str) -> String {
        let folder = self.sandbox.path("").canonicalize().unwrap();
        format!("file://{}/{}", folder.display(), name.replace(' ', "%20").replace('ü', "%C3%BC"))
    }

    fn send(&mut self, message: Value) {
        let body = message.to_string();
        let framed = format!("Content-Length: {}\r\n\r\n{body}", body.len());
        self.server.stdin.as_mut().unwrap().write_all(framed.as_bytes()).unwrap();
    }

    fn wait_for(&self, wanted: impl Fn(&Value) -> bool) -> Value {
        std::iter::repeat_with(|| self.messages.recv_timeout(Duration::from_secs(60)).unwrap())
            .find(wanted)
            .unwrap()
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "jsonrpc": "2.0", "id": method, "method": method, "params": params }));
        self.wait_for(|message| message["id"] == method)
    }

    pub fn open(&mut self, name: &str, text: &str) {
        let document = json!({ "uri": self.uri(name), "languageId": "plant", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn change(&mut self, name: &str, text: &str) {
        let document = json!({ "uri": self.uri(name), "version": 2 });
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [{ "text": text }] }),
        );
    }

    /// The next list for this file that has so many.
    pub fn diagnostics(&self, name: &str, count: usize) -> Value {
        let is_list = |params: &Value| {
            params["uri"] == self.uri(name) && params["diagnostics"].as_array().unwrap().len() == count
        };
        self.wait_for(|message| is_list(&message["params"]))["params"]["diagnostics"].take()
    }

    /// The next error in this file.
    pub fn wait_for_error(&self, name: &str) -> Value {
        let error = |message: &Value| {
            let list = message["params"]["diagnostics"]
                .as_array()
                .filter(|_| message["params"]["uri"] == self.uri(name))?;
            list.iter().find(|problem| problem["severity"] == 1).cloned()
        };
        error(&self.wait_for(|message| error(message).is_some())).unwrap()
    }

    /// Opens a text, and asks about the place of its `|`.
    pub fn ask(&mut self, method: &str, name: &str, marked: &str, mut params: Value) -> Value {
        self.open(name, &marked.replace('|', ""));
        let before = marked.split('|').next().unwrap();
        let character = before.rsplit('\n').next().unwrap().encode_utf16().count();
        params["textDocument"] = json!({ "uri": self.uri(name) });
        params["position"] = json!({ "line": before.matches('\n').count(), "character": character });
        self.request(&format!("textDocument/{method}"), params)
    }

    pub fn exit_status(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

/// A text after a list of edits, whose positions count UTF-16 units.
pub fn edited(text: &str, edits: &Value) -> String {
    let mut units: Vec<u16> = text.encode_utf16().collect();
    let offset = |position: &Value| {
        let [line, character] = ["line", "character"].map(|part| position[part].as_u64().unwrap() as usize);
        text.split_inclusive('\n').take(line).flat_map(str::encode_utf16).count() + character
    };
    for edit in edits.as_array().unwrap().iter().rev() {
        let range = offset(&edit["range"]["start"])..offset(&edit["range"]["end"]);
        units.splice(range, edit["newText"].as_str().unwrap().encode_utf16());
    }
    String::from_utf16(&units).unwrap()
}
