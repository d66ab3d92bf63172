//! Resolves prefixes, so that names match by namespace and local name.

use crate::tree::XML_NAMESPACE;
const SCHEMA_INSTANCE: &str = "{http://www.w3.org/2001/XMLSchema-instance}";

#[derive(Default)]
pub(super) struct Namespaces {
    /// Prefix (empty for the default), URI, and the depth of the element that declared it.
    bindings: Vec<(String, String, usize)>,
    resolved: String,
}

impl Namespaces {
    /// The prefix that this attribute declares, if it is a declaration.
    pub fn declared_by(attribute: &str) -> Option<&str> {
        let rest = attribute.strip_prefix("xmlns")?;
        if rest.is_empty() { Some(rest) } else { rest.strip_prefix(':') }
    }

    pub fn declare(&mut self, prefix: &str, uri: &str, depth: usize) {
        self.bindings.push((prefix.to_owned(), uri.to_owned(), depth));
    }

    /// Forgets what the element at `depth` declared.
    #[inline]
    pub fn leave(&mut self, depth: usize) {
        while self.bindings.pop_if(|binding| binding.2 >= depth).is_some() {}
    }

    /// The name as `{namespace}local`. One whose prefix is not declared stays as it is written.
    #[inline(always)]
    pub fn resolve<'a>(&'a mut self, name: &'a str, is_attribute: bool) -> &'a str {
        match self.bindings.is_empty() && !name.starts_with("xml:") {
            true => name,
            false => self.look_up(name, is_attribute),
        }
    }

    fn look_up<'a>(&'a mut self, name: &'a str, is_attribute: bool) -> &'a str {
        let (prefix, local) = match name.bytes().position(|byte| byte == b':') {
            Some(colon) => (&name[..colon], &name[colon + 1..]),
            None if is_attribute => return name,
            None => ("", name),
        };
        let bound = self
            .bindings
            .iter()
            .rev()
            .find(|binding| binding.0 == prefix)
            .map(|binding| binding.1.as_str());
        let Some(uri) =
            bound.or((prefix == "xml").then_some(XML_NAMESPACE)).filter(|uri| !uri.is_empty())
        else {
            return name;
        };
        self.resolved.clear();
        self.resolved.extend(["{", uri, "}", local]);
        &self.resolved
    }
}

/// The local name of a resolved attribute that speaks to a validator and holds no data.
#[inline]
pub(super) fn schema_instance(resolved: &str) -> Option<&str> {
    resolved.strip_prefix(SCHEMA_INSTANCE).or_else(|| resolved.strip_prefix("xsi:"))
}
