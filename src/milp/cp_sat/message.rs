//! As much of protocol buffers as two messages need. The crates for it have no text format without reflection.

use std::io::{self, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Binary,
    Text,
}

/// The number and the name that `cp_model.proto` gives a field.
pub type Field = (u8, &'static str);

#[derive(Default)]
pub struct Message(Vec<(Field, Value)>);

enum Value {
    Whole(i64),
    Wholes(Vec<i64>),
    Double(f64),
    Doubles(Vec<f64>),
    Text(String),
    Message(Message),
}

/// A field as it stands in the binary encoding.
pub enum Wire<'b> {
    Varint(u64),
    Fixed(u64),
    Bytes(&'b [u8]),
}

impl Message {
    fn with(mut self, field: Field, value: Value) -> Message {
        self.0.push((field, value));
        self
    }

    pub fn whole(self, field: Field, value: i64) -> Message {
        if value == 0 { self } else { self.with(field, Value::Whole(value)) }
    }

    pub fn wholes(self, field: Field, values: impl IntoIterator<Item = i64>) -> Message {
        match Vec::from_iter(values) {
            none if none.is_empty() => self,
            values => self.with(field, Value::Wholes(values)),
        }
    }

    pub fn double(self, field: Field, value: f64) -> Message {
        if value == 0.0 { self } else { self.with(field, Value::Double(value)) }
    }

    pub fn doubles(self, field: Field, values: Vec<f64>) -> Message {
        if values.is_empty() { self } else { self.with(field, Value::Doubles(values)) }
    }

    /// Plain ASCII.
    pub fn text(self, field: Field, text: String) -> Message {
        self.with(field, Value::Text(text))
    }

    pub fn child(self, field: Field, message: Message) -> Message {
        self.with(field, Value::Message(message))
    }

    pub fn children(self, field: Field, messages: impl IntoIterator<Item = Message>) -> Message {
        messages.into_iter().fold(self, |own, message| own.child(field, message))
    }

    /// As text, each field of this message has a line.
    pub fn write(&self, encoding: Encoding, out: &mut dyn Write) -> io::Result<()> {
        let (mut out, mut bytes) = (io::BufWriter::new(out), Vec::new());
        for (field, value) in &self.0 {
            bytes.clear();
            match encoding {
                Encoding::Binary => value.encode(*field, &mut bytes),
                Encoding::Text => value.print(*field, &mut bytes).map(|()| bytes.push(b'\n'))?,
            }
            out.write_all(&bytes)?;
        }
        out.flush()
    }
}

impl Value {
    fn encode(&self, (number, _): Field, out: &mut Vec<u8>) {
        let (key, mut inner) = (u64::from(number) << 3, Vec::new());
        match self {
            Value::Whole(value) => {
                return [key, *value as u64].into_iter().for_each(|part| push_varint(part, out));
            }
            Value::Double(value) => {
                push_varint(key | 1, out);
                return out.extend(value.to_le_bytes());
            }
            Value::Wholes(values) => values.iter().for_each(|value| push_varint(*value as u64, &mut inner)),
            Value::Doubles(values) => inner.extend(values.iter().flat_map(|value| value.to_le_bytes())),
            Value::Text(text) => inner.extend(text.bytes()),
            Value::Message(message) => {
                message.0.iter().for_each(|(field, value)| value.encode(*field, &mut inner))
            }
        }
        [key | 2, inner.len() as u64].into_iter().for_each(|part| push_varint(part, out));
        out.extend(inner);
    }

    fn print(&self, (_, name): Field, out: &mut Vec<u8>) -> io::Result<()> {
        match self {
            Value::Whole(value) => write!(out, "{name}: {value}"),
            Value::Wholes(values) => write!(out, "{name}: {values:?}"),
            Value::Double(value) => write!(out, "{name}: {value:?}"),
            Value::Doubles(values) => write!(out, "{name}: {values:?}"),
            Value::Text(text) => write!(out, "{name}: {text:?}"),
            Value::Message(message) => {
                write!(out, "{name} {{ ")?;
                message
                    .0
                    .iter()
                    .try_for_each(|(field, value)| value.print(*field, out).map(|()| out.push(b' ')))?;
                write!(out, "}}")
            }
        }
    }
}

fn push_varint(mut value: u64, out: &mut Vec<u8>) {
    while value >= 0x80 {
        out.push(value as u8 | 0x80);
        value >>= 7;
    }
    out.push(value as u8);
}

pub fn take_varint(bytes: &mut &[u8]) -> Option<u64> {
    let (own, rest) = bytes.split_at(bytes.iter().take(10).position(|byte| *byte < 0x80)? + 1);
    *bytes = rest;
    Some(own.iter().rev().fold(0, |value, byte| value << 7 | u64::from(byte & 0x7f)))
}

/// Each field with its number. `None` if the bytes are no whole message.
pub fn fields(mut bytes: &[u8]) -> Option<Vec<(u64, Wire<'_>)>> {
    let mut fields = Vec::new();
    while !bytes.is_empty() {
        let key = take_varint(&mut bytes)?;
        let value = match key & 7 {
            0 => Wire::Varint(take_varint(&mut bytes)?),
            1 => Wire::Fixed(u64::from_le_bytes(bytes.split_off(..8)?.try_into().ok()?)),
            2 => {
                let length = usize::try_from(take_varint(&mut bytes)?).ok()?;
                Wire::Bytes(bytes.split_off(..length)?)
            }
            _ => return None,
        };
        fields.push((key >> 3, value));
    }
    Some(fields)
}
