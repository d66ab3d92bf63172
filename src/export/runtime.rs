//! Picks from a language's helpers those that a piece of code needs.

/// A definition, with the comment above it.
struct Helper {
    name: &'static str,
    text: &'static str,
}

pub(super) struct Runtime {
    /// In each, a blank line parts one definition from the next.
    pub files: &'static [&'static str],
    /// The name that a paragraph of a file defines.
    pub defined_by: fn(&str) -> Option<&str>,
    /// The names in a piece of code.
    pub mentioned_in: fn(&str) -> Vec<&str>,
}

impl Runtime {
    /// The helpers that `code` calls, directly or not, in the order of the files.
    pub fn needed_by(&self, code: &str) -> String {
        let paragraphs = self.files.iter().flat_map(|file| file.split("\n\n"));
        let helper = |text| Some(Helper { name: (self.defined_by)(text)?, text });
        let helpers: Vec<Helper> = paragraphs.filter_map(helper).collect();
        let mut is_needed = vec![false; helpers.len()];
        let mut pending = (self.mentioned_in)(code);
        while let Some(name) = pending.pop() {
            if let Some(index) = helpers.iter().position(|helper| helper.name == name)
                && !std::mem::replace(&mut is_needed[index], true)
            {
                pending.extend((self.mentioned_in)(helpers[index].text));
            }
        }
        let needed = helpers.iter().zip(is_needed).filter(|(_, is_needed)| *is_needed);
        needed.map(|(helper, _)| format!("\n{}\n", helper.text.trim_end())).collect()
    }
}
