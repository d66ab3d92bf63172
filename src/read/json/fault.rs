//! Why the parser stopped, and how that is put to a person.

use jiter::{JiterErrorType, JsonErrorType};

use crate::error::Error;
use crate::read::chunk::Chunk;
use crate::read::decode::invalid_bytes;
use crate::read::malformed;
use crate::read::window::cut_off;

pub(super) enum Fault {
    /// With the index in the text.
    Syntax(JiterErrorType, usize),
    TooDeep(usize),
    TooMuchText(usize),
}

impl Fault {
    fn is_end_of_text(&self) -> bool {
        use JsonErrorType::*;
        matches!(
            self,
            Self::Syntax(
                JiterErrorType::JsonError(
                    EofWhileParsingList
                        | EofWhileParsingObject
                        | EofWhileParsingString
                        | EofWhileParsingValue
                ),
                _
            )
        )
    }

    pub fn explain(self, chunk: &Chunk) -> Error {
        match self {
            Self::TooDeep(index) => chunk.blame(chunk.document.limits.too_deep(), index),
            Self::TooMuchText(index) => chunk.blame(chunk.document.limits.too_much_text(), index),
            Self::Syntax(_, index) if self.is_end_of_text() => {
                chunk.blame(cut_off(), index.min(chunk.text.trim_ascii_end().len()))
            }
            Self::Syntax(
                JiterErrorType::JsonError(JsonErrorType::InvalidUnicodeCodePoint),
                index,
            ) => chunk.blame(invalid_bytes("UTF-8"), index),
            Self::Syntax(cause, index) => {
                // In Shift JIS, the second byte of a character can look like a backslash.
                let before = &chunk.text[index.saturating_sub(200)..index.min(chunk.text.len())];
                let mut pieces =
                    before.rsplit(|&byte| byte == b'\n').take(1).flat_map(<[u8]>::utf8_chunks);
                if pieces.any(|piece| !piece.valid().is_empty() && !piece.invalid().is_empty()) {
                    return chunk.blame(invalid_bytes("UTF-8"), index);
                }
                let is_trailing_comma =
                    cause == JiterErrorType::JsonError(JsonErrorType::TrailingComma);
                let help = match is_trailing_comma || chunk.text.get(index) == Some(&b'/') {
                    true => "remove it: only examples may have comments and trailing commas",
                    false => "mend the file",
                };
                chunk.blame(malformed(format!("malformed JSON: {cause}")).help(help), index)
            }
        }
    }
}
