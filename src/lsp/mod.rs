//! The language server. It holds the texts that are open, and works everything else out afresh for each question.

mod addresses;
mod complete;
mod diagnostics;
mod document;
mod mention;
mod navigate;
mod rename;
mod workspace;

use std::cell::RefCell;
use std::time::Duration;

use lsp_server::{Connection, ErrorCode, Message, Notification, ProtocolError, Request, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument,
    DidSaveTextDocument, Notification as _, PublishDiagnostics,
};
use lsp_types::request::{
    Completion, Formatting, GotoDefinition, HoverRequest, PrepareRenameRequest, References, Rename,
};
use lsp_types::{DocumentFormattingParams, InitializeParams, TextEdit};
use serde_json::{Value, json};

use crate::base::FileId;
use crate::language::format::format;
use addresses::Addresses;
use diagnostics::Published;
use workspace::Workspace;

/// Plants are checked once typing has paused for this long.
const PAUSE: Duration = Duration::from_millis(100);

/// An error is a sentence for the user.
type Answer<T> = Result<Option<T>, String>;

/// How a conversation ended.
pub enum Ending {
    ShutDown,
    /// The editor left with no `shutdown`, or sent what is not the protocol.
    Abandoned(String),
}

/// Serves one editor on stdin and stdout.
pub fn serve() -> Ending {
    let (connection, threads) = Connection::stdio();
    match converse(connection) {
        // The reader has ended, so this waits only for the last answers to be written.
        Ok(ending) => threads.join().map_or_else(|error| Ending::Abandoned(error.to_string()), |()| ending),
        Err(error) => Ending::Abandoned(error),
    }
}

fn converse(connection: Connection) -> Result<Ending, String> {
    let addresses = RefCell::new(Addresses::default());
    let mut workspace =
        initialize(&connection, &mut addresses.borrow_mut()).map_err(|error| error.to_string())?;
    let send = |message: Message| {
        connection
            .sender
            .send(addresses.borrow().give_back(message))
            .map_err(|_| "the editor stopped reading")
    };
    let (mut published, mut changed, mut shut_down) = (Published::default(), false, false);
    loop {
        let mut message = match connection.receiver.recv_timeout(if changed { PAUSE } else { Duration::MAX })
        {
            Ok(message) => message,
            Err(silence) if silence.is_timeout() => {
                for update in published.update(&workspace) {
                    send(Notification::new(PublishDiagnostics::METHOD.to_owned(), update).into())?;
                }
                changed = false;
                continue;
            }
            Err(_) if shut_down => return Ok(Ending::ShutDown),
            Err(_) => return Ok(Ending::Abandoned("the editor left without `shutdown`".to_owned())),
        };
        if let Message::Request(Request { params, .. }) | Message::Notification(Notification { params, .. }) =
            &mut message
        {
            addresses.borrow_mut().take_in(params);
        }
        match message {
            Message::Request(Request { id, .. }) if shut_down => {
                send(Response::new_err(id, ErrorCode::InvalidRequest as i32, "shut down".to_owned()).into())?;
            }
            Message::Request(request) if request.method == "shutdown" => {
                (shut_down, changed) = (true, false);
                send(Response::new_ok(request.id, ()).into())?;
            }
            Message::Request(request) => send(respond(&mut workspace, request).into())?,
            Message::Notification(news) => changed |= !shut_down && take_in(&mut workspace, news).is_some(),
            Message::Response(_) => {}
        }
    }
}

fn initialize(connection: &Connection, addresses: &mut Addresses) -> Result<Workspace, ProtocolError> {
    let (id, mut params) = connection.initialize_start()?;
    let capabilities = json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": { "openClose": true, "change": lsp_types::TextDocumentSyncKind::FULL, "save": true },
        "completionProvider": {},
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": { "prepareProvider": true },
        "documentFormattingProvider": true,
    });
    let server = json!({ "name": "plantc", "version": env!("CARGO_PKG_VERSION") });
    connection.initialize_finish(id, json!({ "capabilities": capabilities, "serverInfo": server }))?;
    addresses.take_in(&mut params);
    let params: InitializeParams = serde_json::from_value(params).unwrap_or_default();
    let folders = params.workspace_folders.into_iter().flatten().map(|folder| folder.uri);
    #[allow(deprecated, reason = "some editors send only this")]
    let root = params.root_uri;
    Ok(Workspace::new(folders.chain(root)))
}

/// `None` if the news changes nothing.
fn take_in(workspace: &mut Workspace, news: Notification) -> Option<()> {
    fn params<N: lsp_types::notification::Notification>(value: Value) -> Option<N::Params> {
        serde_json::from_value(value).ok()
    }
    match news.method.as_str() {
        DidOpenTextDocument::METHOD => {
            let document = params::<DidOpenTextDocument>(news.params)?.text_document;
            workspace.set(document.uri, document.text);
            workspace.survey();
        }
        DidChangeTextDocument::METHOD => {
            let mut change = params::<DidChangeTextDocument>(news.params)?;
            workspace.set(change.text_document.uri, change.content_changes.pop()?.text);
        }
        DidCloseTextDocument::METHOD => {
            workspace.close(&params::<DidCloseTextDocument>(news.params)?.text_document.uri);
        }
        DidSaveTextDocument::METHOD | DidChangeWatchedFiles::METHOD => workspace.survey(),
        _ => return None,
    }
    Some(())
}

fn respond(workspace: &mut Workspace, request: Request) -> Response {
    use lsp_types::request::Request as Method;
    fn with<M: Method>(
        request: Request,
        answer: impl FnOnce(M::Params) -> Result<M::Result, String>,
    ) -> Response {
        match serde_json::from_value(request.params).map(answer) {
            Ok(Ok(result)) => Response::new_ok(request.id, result),
            Ok(Err(refusal)) => Response::new_err(request.id, ErrorCode::RequestFailed as i32, refusal),
            Err(error) => Response::new_err(request.id, ErrorCode::InvalidParams as i32, error.to_string()),
        }
    }
    match request.method.as_str() {
        Completion::METHOD => {
            with::<Completion>(request, |p| Ok(complete::at(workspace, p.text_document_position)))
        }
        HoverRequest::METHOD => {
            with::<HoverRequest>(request, |p| Ok(navigate::hover(workspace, p.text_document_position_params)))
        }
        GotoDefinition::METHOD => with::<GotoDefinition>(request, |p| {
            Ok(navigate::definition(workspace, p.text_document_position_params))
        }),
        References::METHOD => with::<References>(request, |p| Ok(navigate::references(workspace, p))),
        PrepareRenameRequest::METHOD => {
            with::<PrepareRenameRequest>(request, |p| Ok(rename::prepare(workspace, p)))
        }
        Rename::METHOD => with::<Rename>(request, |p| {
            workspace.survey();
            rename::rename(workspace, p)
        }),
        Formatting::METHOD => with::<Formatting>(request, |p| Ok(formatting(workspace, p))),
        method => {
            let message = format!("plantc does not answer {method}");
            Response::new_err(request.id, ErrorCode::MethodNotFound as i32, message)
        }
    }
}

/// Nothing for a text with syntax errors, which the diagnostics already show.
fn formatting(workspace: &Workspace, params: DocumentFormattingParams) -> Option<Vec<TextEdit>> {
    let document = workspace.document_at(&params.text_document.uri)?;
    let new_text = format(&document.text, FileId::default()).ok()?;
    let edit = TextEdit { range: document.range(0..document.text.len()), new_text };
    Some(if edit.new_text == document.text { Vec::new() } else { vec![edit] })
}
