//! The attributes of a tag: namespace declarations, defaults from the DTD, and data.

use std::borrow::Cow;

use super::names::{Namespaces, schema_instance};
use super::parse::Parser;
use super::tokens::Tag;
use crate::error::Result;
use crate::read::embedded::embed_in_current;
use crate::tree::{Kind, Marks, Needs, Offset};

/// The names and raw values that the DTD gives to an element's attributes.
type Defaults = [(String, String)];

impl Parser<'_, '_> {
    pub fn attributes(&mut self, tag: Tag, defaults: &Defaults, mut offset: Offset) -> Result<()> {
        each_attribute(tag, defaults, |name, raw| {
            let own = offset.inner(0);
            // Leaves room for the nodes of the JSON that it may hold.
            offset = own.inner(raw.len());
            self.attribute((tag.name, name), raw, own)
        })
    }

    /// Takes note of the namespaces that a tag declares.
    pub fn declarations(&mut self, tag: Tag, defaults: &Defaults) -> Result<()> {
        defaults.iter().try_for_each(|(name, raw)| self.spend(name.len() + raw.len()))?;
        if defaults.is_empty() && !tag.attributes.contains("xmlns") {
            return Ok(());
        }
        each_attribute(tag, defaults, |name, raw| {
            if let Some(prefix) = Namespaces::declared_by(name) {
                let uri = self.attribute_value(raw)?;
                self.namespaces.declare(prefix, &uri, self.depth);
                if self.document.is_example && !prefix.is_empty() && !uri.is_empty() {
                    self.builder.remember_prefix(&uri, prefix);
                }
            }
            Ok(())
        })
    }

    #[inline]
    fn attribute(
        &mut self,
        (element, name): (&str, &str),
        raw: &str,
        offset: Offset,
    ) -> Result<()> {
        if Namespaces::declared_by(name).is_some() {
            return Ok(());
        }
        let resolved = self.namespaces.resolve(name, true);
        let label = match schema_instance(resolved) {
            Some("nil") if matches!(raw.trim(), "true" | "1") => {
                self.builder.mark(Marks::NIL);
                None
            }
            Some("nil" | "schemaLocation" | "noNamespaceSchemaLocation") => None,
            _ => self.builder.attribute(resolved),
        };
        let Some(label) = label else { return Ok(()) };
        let mut value = self.attribute_value(raw)?;
        if !self.dtd.tokenized.is_empty()
            && value.contains("  ")
            && self.dtd.tokenized.contains(&(element.to_owned(), name.to_owned()))
        {
            value = value
                .split(' ')
                .filter(|token| !token.is_empty())
                .collect::<Vec<_>>()
                .join(" ")
                .into();
        }
        let trimmed = value.trim_ascii();
        self.builder.leaf(label, Kind::Attribute, Marks::empty(), offset, trimmed);
        if trimmed.len() < value.len() || self.builder.wants_embedded(label) {
            self.builder.reopen_last();
            embed_in_current(self.builder, &value, offset, self.depth, self.document.limits);
            if trimmed.len() < value.len() && self.builder.needs().contains(Needs::UNTRIMMED) {
                self.builder.annotate(Kind::Untrimmed, &value);
            }
            self.builder.close();
        }
        self.check_room()
    }

    #[inline]
    fn attribute_value<'v>(&mut self, raw: &'v str) -> Result<Cow<'v, str>> {
        let dtd = self.dtd;
        dtd.attribute_value(raw, &mut |name, reference| self.observe(name, reference))
    }
}

/// Gives `visit` the name and raw value of the attributes, then of the defaults that apply.
#[inline]
fn each_attribute(
    tag: Tag,
    defaults: &Defaults,
    mut visit: impl FnMut(&str, &str) -> Result<()>,
) -> Result<()> {
    for attribute in tag.each_attribute() {
        let (name, raw) = attribute?;
        visit(name, &raw)?;
    }
    let is_absent = |name: &str| tag.each_attribute().flatten().all(|(given, _)| given != name);
    defaults.iter().filter(|(name, _)| is_absent(name)).try_for_each(|(name, raw)| visit(name, raw))
}
