//! The syntax of XSLT. Expressions are written as they stand in an attribute, escapes and all.

use indexmap::IndexSet;

use super::patterns::Dialect;
use super::runtime::Runtime;
use super::writer::{Syntax, Writer, indented};
use super::xpath::Sort;
use crate::error::quoted;
use crate::lang::{BindingKind, Name, Path, Test};

#[derive(Default)]
pub(super) struct Xslt {
    /// Their prefixes are `ns1`, `ns2` and so on.
    pub namespaces: IndexSet<String>,
}

pub(super) type Xsl<'p> = Writer<'p, Xslt>;

const RUNTIME: Runtime = Runtime {
    files: &[
        include_str!("xslt/paths.xsl"),
        include_str!("xslt/values.xsl"),
        include_str!("xslt/texts.xsl"),
        include_str!("xslt/choices.xsl"),
        include_str!("xslt/lists.xsl"),
        include_str!("xslt/numbers.xsl"),
        include_str!("xslt/times.xsl"),
        include_str!("xslt/time-formats.xsl"),
        include_str!("xslt/markup.xsl"),
        include_str!("xslt/json.xsl"),
        include_str!("xslt/table.xsl"),
    ],
    defined_by: |paragraph| paragraph.split_once(" name=\"saw:")?.1.split('"').next(),
    mentioned_in: |code| {
        let is_end = |c: char| !c.is_ascii_lowercase() && c != '-';
        code.split("saw:").skip(1).filter_map(|rest| rest.split(is_end).next()).collect()
    },
};

impl Xsl<'_> {
    /// Text as it stands in an attribute.
    fn escaped(&mut self, text: &str) -> String {
        let mut escaped = String::new();
        for c in text.chars() {
            match c {
                '&' => escaped += "&amp;",
                '<' => escaped += "&lt;",
                '"' => escaped += "&quot;",
                '\t' | '\n' | '\r' | '\u{7f}'..='\u{9f}' | '\u{2028}' | '\u{2029}' => {
                    escaped += &format!("&#{};", u32::from(c));
                }
                ..' ' | '\u{fffe}' | '\u{ffff}' => {
                    self.refuse(format!("{} has a character that XML cannot hold", quoted(text)));
                }
                _ => escaped.push(c),
            }
        }
        escaped
    }
}

impl Syntax for Xslt {
    type Sort = Sort;

    const NAME: &str = "XSLT";
    const RUNTIME: Runtime = RUNTIME;
    const PATTERNS: Dialect = Dialect {
        alphabet: &[('\t', '\n'), ('\r', '\r'), (' ', '\u{fffd}'), ('\u{10000}', char::MAX)],
        end_of_text: r"\z",
    };
    const NULL: &str = "()";
    const ROW_KEY: &str = "$saw:row-key";
    const AND: &str = " and ";
    const OR: &str = " or ";
    const NOT: &str = "not";

    fn text(writer: &mut Xsl, text: &str) -> String {
        format!("'{}'", writer.escaped(text).replace('\'', "''"))
    }

    fn helper_name(helper: &str) -> String {
        let dashed = |c: char| c.is_uppercase().then_some('-').into_iter().chain(c.to_lowercase());
        helper.chars().flat_map(dashed).collect()
    }

    fn call(helper: &str, arguments: &[&str]) -> String {
        format!("saw:{}({})", Self::helper_name(helper), arguments.join(", "))
    }

    fn choice(condition: &str, then: &str, otherwise: &str) -> String {
        format!("(if ({condition}) then {then} else {otherwise})")
    }

    fn comment(text: &str) -> String {
        format!("(: {text} :)")
    }

    fn path(writer: &mut Xsl, path: &Path) -> (String, Sort) {
        writer.xpath(path)
    }

    /// The labels that `saw:labels` gives.
    fn test(writer: &mut Xsl, test: &Test) -> String {
        let label = |name: &Name| {
            format!("Q{{{}}}{}", name.namespace.as_deref().unwrap_or_default(), name.local)
        };
        let labels = match test {
            Test::Any => vec!["*".to_owned()],
            Test::AnyAttribute => vec!["@*".to_owned()],
            Test::Names(names) => names.iter().map(label).collect(),
            Test::Attribute(name) => vec![format!("@{}", label(name))],
        };
        format!("({})", writer.texts(labels))
    }

    fn position(writer: &mut Xsl, items: &str, among: Option<&Test>) -> String {
        let test = among.map_or_else(|| Self::NULL.to_owned(), |test| Self::test(writer, test));
        format!("{}({items})", writer.global("position_of", &Self::call("numbering", &[&test])))
    }

    fn for_each(variable: &str, items: &str, value: &str, key: Option<&str>) -> String {
        let key = key.map(|key| format!(", {key}")).unwrap_or_default();
        format!("(for {variable} in {items} return [{value}{key}])")
    }

    /// A function has no `.` of its own.
    fn closure(writer: &Xsl, code: &str) -> String {
        match writer.current {
            None => format!("function() {{ {code} }}"),
            Some(_) => format!("(let $my:it := . return function() {{ $my:it ! {code} }})"),
        }
    }

    fn deferred(code: &str) -> String {
        code.to_owned()
    }

    fn global(name: &str, code: &str) -> (String, String) {
        (format!("<xsl:variable name=\"my:{name}\" select=\"{code}\"/>\n"), format!("$my:{name}"))
    }

    fn rows_function(name: &str, body: &str) -> (String, String) {
        let head = format!("<xsl:function name=\"my:{name}\" as=\"map(*)*\">");
        (format!("{head}\n{}</xsl:function>\n", indented(body)), format!("my:{name}()"))
    }

    fn binding(kind: BindingKind, variable: &str, items: &str, body: &str) -> String {
        let bound = |item: &str| {
            format!("<xsl:variable name=\"{}\" select=\"{item}\"/>\n{body}", &variable[1..])
        };
        let (items, item) = match kind {
            BindingKind::First => return bound(&format!("head({items})")),
            BindingKind::EachOrNone => (Self::call("optional", &[items]), "?1"),
            BindingKind::Each => (items.to_owned(), "."),
        };
        format!("<xsl:for-each select=\"{items}\">\n{}</xsl:for-each>\n", indented(&bound(item)))
    }

    fn guarded(condition: &str, body: &str) -> String {
        format!("<xsl:if test=\"{condition}\">\n{}</xsl:if>\n", indented(body))
    }

    fn row(fields: &[(&str, String)]) -> String {
        let fields: Vec<_> =
            fields.iter().map(|(name, code)| format!("'{name}': {code}")).collect();
        format!("<xsl:sequence select=\"map {{ {} }}\"/>\n", fields.join(", "))
    }

    fn file(writer: &mut Xsl, title: &str, header: &str, rows: &str) -> String {
        let nulls = writer.texts(&writer.plan.program.sources[writer.source].nulls);
        let namespaces = std::mem::take(&mut writer.syntax.namespaces);
        let declare = |(uri, number): (&String, usize)| {
            format!("\n    xmlns:ns{number}=\"{}\"", writer.escaped(uri))
        };
        let prefixes: String = namespaces.iter().zip(1..).map(declare).collect();
        let start_tag = RUNTIME.files[0].split('>').next().unwrap_or_default();
        let definitions: String =
            writer.definitions.iter().map(|text| indented(text) + "\n").collect();
        let code = format!(
            r#"{definitions}  <xsl:template match="/">
    <xsl:value-of select="saw:csv({header}, {rows})" separator=""/>
  </xsl:template>
"#
        );
        let helpers = RUNTIME.needed_by(&code);
        format!(
            r#"<?xml version="1.0" encoding="UTF-8"?>
<!-- {title}
     If the input has a DTD, run Saxon with -strip:none. -->
{start_tag}
    xmlns:my="urn:sawmill:table"{prefixes}>

  <xsl:output method="text" encoding="UTF-8"/>

  <!-- Placeholders for null. -->
  <xsl:variable name="saw:nulls" as="xs:string*" select="({nulls})"/>

{code}
  <!-- The rest is the same for every table, as far as it is needed. -->
{helpers}
</xsl:stylesheet>
"#
        )
    }
}
