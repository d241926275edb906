//! Some editors leave characters such as `[` unescaped in a URI, which the protocol's types reject. Each is escaped as it comes
//! in, and given back as the editor wrote it.

use std::collections::BTreeMap;

use lsp_server::Message;
use serde_json::Value;

/// From the escaped address to the editor's own.
#[derive(Default)]
pub struct Addresses(BTreeMap<String, String>);

impl Addresses {
    pub fn take_in(&mut self, params: &mut Value) {
        each(params, &mut |address| {
            let escape = |byte: u8| match byte.is_ascii_graphic() && !b"[]{}|^`\"<>\\".contains(&byte) {
                true => char::from(byte).to_string(),
                false => format!("%{byte:02X}"),
            };
            let escaped: String = address.bytes().map(escape).collect();
            if escaped != *address {
                self.0.insert(escaped.clone(), std::mem::replace(address, escaped));
            }
        });
    }

    pub fn give_back(&self, message: Message) -> Message {
        let Some(mut value) = serde_json::to_value(&message).ok().filter(|_| !self.0.is_empty()) else {
            return message;
        };
        each(&mut value, &mut |address| {
            self.0.get(address).into_iter().for_each(|own| address.clone_from(own))
        });
        serde_json::from_value(value).unwrap_or(message)
    }
}

/// An edit has addresses as the keys of its `changes`.
fn each(value: &mut Value, visit: &mut dyn FnMut(&mut String)) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| each(item, visit)),
        Value::Object(fields) => {
            for (key, field) in fields {
                match (key.as_str(), field) {
                    ("uri" | "rootUri", Value::String(address)) => visit(address),
                    ("changes", Value::Object(edits)) => {
                        let renamed = std::mem::take(edits).into_iter().map(|(mut address, edit)| {
                            visit(&mut address);
                            (address, edit)
                        });
                        *edits = renamed.collect();
                    }
                    (_, field) => each(field, visit),
                }
            }
        }
        _ => {}
    }
}
