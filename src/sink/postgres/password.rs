//! The password file, `.pgpass`.

use std::fs;
use std::path::Path;

/// The password of the first line that matches the host, port, database and user.
pub(super) fn look_up(file: &Path, wanted: [&str; 4]) -> Option<String> {
    // libpq does not use a file that others can read.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::mode(&file.metadata().ok()?) & 0o077 != 0 {
        return None;
    }
    find(&String::from_utf8_lossy(&fs::read(file).ok()?), wanted)
}

fn find(text: &str, wanted: [&str; 4]) -> Option<String> {
    text.lines().filter(|line| !line.starts_with('#')).find_map(|mut line| {
        for wanted in wanted {
            let is_any = line.starts_with("*:");
            if next_field(&mut line) != wanted && !is_any || line.is_empty() {
                return None;
            }
        }
        Some(next_field(&mut line))
    })
}

fn next_field(line: &mut &str) -> String {
    let (mut field, mut rest) = (String::new(), line.chars());
    while let Some(c) = rest.next().filter(|&c| c != ':') {
        field.push(if c == '\\' { rest.next().unwrap_or(c) } else { c });
    }
    *line = rest.as_str();
    field
}

#[test]
fn the_first_matching_line_counts() {
    let file = "#h:*:*:*:no\nh:1:d:bob:no\n\\*:*:*:*:no\nh:*:d:ann:a\\:b\\\\\n*:*:*:*:other";
    assert_eq!(find(file, ["h", "1", "d", "ann"]).as_deref(), Some("a:b\\"));
    assert_eq!(find(file, ["x", "1", "d", "ann"]).as_deref(), Some("other"));
    assert_eq!(find("h:1:d", ["h", "1", "d", "ann"]), None);
}
