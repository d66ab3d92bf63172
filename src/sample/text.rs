//! Writes chosen nodes as a document that stands alone: UTF-8, indented, with no need of a DTD.

use crate::tree::XML_NAMESPACE;
use crate::tree::{Kind, Marks, Node};

#[derive(Default)]
pub(crate) struct DocumentText {
    pub text: String,
    /// In order, the places in the text where a node starts (with its number) or ends.
    pub bounds: Vec<(usize, Option<u32>)>,
}

struct Writer<'k> {
    out: DocumentText,
    keeps: &'k dyn Fn(Node) -> bool,
}

/// Whether an element has text outside its children.
pub(crate) fn has_own_text(element: Node) -> bool {
    let letters = |node: Node| {
        node.value().unwrap_or_default().bytes().filter(|byte| !byte.is_ascii_whitespace()).count()
    };
    letters(element) > element.children().filter(|child| child.is_content()).map(letters).sum()
}

fn escaped(text: &str, in_attribute: bool) -> String {
    let mut out = String::new();
    for letter in text.chars() {
        match letter {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' if in_attribute => out += "&quot;",
            '\n' | '\t' if !in_attribute => out.push(letter),
            _ if letter.is_control() => out += &format!("&#{};", u32::from(letter)),
            _ => out.push(letter),
        }
    }
    out
}

impl DocumentText {
    /// `roots` are those of documents in one format.
    pub fn of(roots: &[Node], keeps: &dyn Fn(Node) -> bool) -> Self {
        let mut writer = Writer { out: Self::default(), keeps };
        let top: Vec<Node> = roots.iter().flat_map(|&root| writer.children(root)).collect();
        match top.as_slice() {
            [first, rest @ ..] if first.kind() == Kind::Element => {
                writer.element(*first, None, Some(0));
                for &root in rest {
                    writer.new_line(0);
                    writer.element(root, None, Some(0));
                }
            }
            [only] if only.kind() == Kind::Object => writer.value(*only, 0),
            _ => writer.array(&top, 0),
        }
        writer.put("\n");
        writer.out
    }
}

impl Writer<'_> {
    fn put(&mut self, text: &str) {
        self.out.text += text;
    }

    fn new_line(&mut self, depth: usize) {
        self.put(&format!("\n{}", "  ".repeat(depth)));
    }

    fn within(&mut self, node: Node, write: impl FnOnce(&mut Self)) {
        self.out.bounds.push((self.out.text.len(), Some(node.id())));
        write(self);
        self.out.bounds.push((self.out.text.len(), None));
    }

    fn children<'t>(&self, node: Node<'t>) -> Vec<Node<'t>> {
        let is_data = |child: &Node| child.is_content() || child.kind() == Kind::EmptyArray;
        node.children().filter(|child| is_data(child) && (self.keeps)(*child)).collect()
    }

    /// `depth` is None inside text, where white space would count.
    fn element(&mut self, node: Node, outer_namespace: Option<&str>, depth: Option<usize>) {
        let (namespace, name) = node.split_name().unwrap_or_default();
        self.within(node, |writer| {
            writer.put(&format!("<{name}"));
            if namespace != outer_namespace {
                writer.put(&format!(" xmlns=\"{}\"", escaped(namespace.unwrap_or_default(), true)));
            }
            writer.attributes(node);
            let children = writer.children(node);
            match depth.filter(|_| !has_own_text(node)) {
                _ if children.is_empty() && !has_own_text(node) => return writer.put("/>"),
                Some(depth) => {
                    writer.put(">");
                    for child in children {
                        writer.new_line(depth + 1);
                        writer.element(child, namespace, Some(depth + 1));
                    }
                    writer.new_line(depth);
                }
                None => writer.mixed_content(node, namespace),
            }
            writer.put(&format!("</{name}>"));
        });
    }

    fn mixed_content(&mut self, node: Node, namespace: Option<&str>) {
        self.put(">");
        let mut rest = node.value().unwrap_or_default();
        for child in node.children().filter(|child| child.is_content()) {
            let (before, after) =
                rest.split_once(child.value().unwrap_or_default()).unwrap_or(("", rest));
            self.put(&escaped(before, false));
            if (self.keeps)(child) {
                self.element(child, namespace, None);
            }
            rest = after;
        }
        self.put(&escaped(rest, false));
    }

    fn attributes(&mut self, element: Node) {
        let keeps = self.keeps;
        let own =
            element.children().filter(|&child| child.kind() == Kind::Attribute && keeps(child));
        for (number, attribute) in own.enumerate() {
            let (namespace, name) = attribute.split_name().unwrap_or_default();
            let prefix = match namespace {
                None => String::new(),
                Some(XML_NAMESPACE) => "xml:".to_owned(),
                Some(namespace) => {
                    self.put(&format!(" xmlns:a{number}=\"{}\"", escaped(namespace, true)));
                    format!("a{number}:")
                }
            };
            let value = escaped(attribute.value().unwrap_or_default(), true);
            self.put(" ");
            self.within(attribute, |writer| writer.put(&format!("{prefix}{name}=\"{value}\"")));
        }
    }

    fn string(&mut self, text: &str) {
        self.put(&serde_json::Value::from(text).to_string());
    }

    fn value(&mut self, node: Node, depth: usize) {
        self.within(node, |writer| match (node.kind(), node.value()) {
            (Kind::Object, _) => writer.object(node, depth),
            (Kind::Array | Kind::EmptyArray, _) => writer.array(&writer.children(node), depth),
            (Kind::String, Some(text)) => writer.string(text),
            (_, text) => writer.put(text.unwrap_or("null")),
        });
    }

    fn object(&mut self, node: Node, depth: usize) {
        let children = self.children(node);
        let is_same_array = |left: &Node, right: &Node| {
            left.name() == right.name() && left.has(Marks::IN_ARRAY) && right.has(Marks::IN_ARRAY)
        };
        self.put("{");
        for (index, member) in children.chunk_by(is_same_array).enumerate() {
            self.put(if index == 0 { "" } else { "," });
            self.new_line(depth + 1);
            self.string(member[0].name().unwrap_or_default());
            self.put(": ");
            match member[0].has(Marks::IN_ARRAY) && member[0].kind() != Kind::EmptyArray {
                true => self.array(member, depth + 1),
                false => self.value(member[0], depth + 1),
            }
        }
        if !children.is_empty() {
            self.new_line(depth);
        }
        self.put("}");
    }

    fn array(&mut self, items: &[Node], depth: usize) {
        self.put("[");
        for (index, &item) in items.iter().enumerate() {
            self.put(if index == 0 { "" } else { ", " });
            self.value(item, depth);
        }
        self.put("]");
    }
}
