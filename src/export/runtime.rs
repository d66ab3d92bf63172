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
    fn helpers(&self) -> impl Iterator<Item = Helper> {
        let paragraphs = self.files.iter().flat_map(|file| file.split("\n\n"));
        paragraphs.filter_map(|text| Some(Helper { name: (self.defined_by)(text)?, text }))
    }

    pub fn defines(&self, name: &str) -> bool {
        self.helpers().any(|helper| helper.name == name)
    }

    /// Whether one helper calls another, directly or not.
    pub fn depends_on(&self, caller: &str, called: &str) -> bool {
        self.reached_from(vec![caller]).any(|helper| helper.name == called)
    }

    /// The helpers that `code` calls, directly or not, in the order of the files.
    pub fn needed_by(&self, code: &str) -> String {
        let needed = self.reached_from((self.mentioned_in)(code));
        needed.map(|helper| format!("\n{}\n", helper.text.trim_end())).collect()
    }

    fn reached_from(&self, mut pending: Vec<&str>) -> impl Iterator<Item = Helper> {
        let helpers: Vec<Helper> = self.helpers().collect();
        let mut is_needed = vec![false; helpers.len()];
        while let Some(name) = pending.pop() {
            if let Some(index) = helpers.iter().position(|helper| helper.name == name)
                && !std::mem::replace(&mut is_needed[index], true)
            {
                pending.extend((self.mentioned_in)(helpers[index].text));
            }
        }
        helpers
            .into_iter()
            .zip(is_needed)
            .filter_map(|(helper, is_needed)| is_needed.then_some(helper))
    }
}
