//! One page that stands alone: the diagram, and each example document beside its tables.

use super::diagram::svg;
use super::words::{origin, words};
use crate::error::{Error, ErrorKind, Result};
use crate::lang::eval::{Documents, Outcome, Repeats, Row, Scope, Turn, evaluate, turns};
use crate::lang::{Branch, Cell, HasPaths, Printer, Program, Table, Value};
use crate::learn::Lesson;
use crate::plan::Plan;
use crate::sample::DocumentText;
use crate::tree::Tree;

pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn node_id(document: u32, node: u32) -> String {
    format!("n{document}-{node}")
}

/// The document, with an element around each node.
fn marked_up(tree: &Tree) -> String {
    let DocumentText { text, bounds } = DocumentText::of(&[tree.root()], &|_| true);
    let (mut html, mut done) = (String::new(), 0);
    for (at, node) in bounds {
        html += &escaped(&text[done..at]);
        html += &node.map_or("</span>".to_owned(), |node| {
            format!("<span id=\"{}\">", node_id(tree.document(), node))
        });
        done = at;
    }
    html + &escaped(&text[done..])
}

/// The ids of the nodes that a cell is made from.
fn sources_of(scope: Scope, branch: &Branch, turn: &Turn, cell: &Cell) -> Outcome<String> {
    let mut items = Vec::new();
    match cell {
        Cell::Key => items.extend(turn.items[branch.row_loop()]),
        Cell::Value(Value::Fold(list, _)) => items = scope.items(&list.path)?,
        Cell::Value(Value::Read(function, path)) if function.name == "count" => {
            items = scope.items(path)?
        }
        _ => {
            for path in cell.outer_paths() {
                items.extend(scope.first(path)?);
            }
        }
    }
    let ids = items.iter().map(|item| node_id(item.node.tree().document(), item.node.id()));
    Ok(ids.collect::<Vec<_>>().join(" "))
}

/// The rows that a table has from one document. `rows` are those of the evaluator, which knows the
/// keys; the turn that made each is found again by its values.
fn table_html(
    printer: &Printer,
    table: &Table,
    documents: &Documents,
    tree: &Tree,
    rows: &[&Row],
) -> Outcome<String> {
    let mut made = Vec::new();
    for branch in &table.branches {
        let anchor = branch.driving_loops().pop().unwrap_or(0);
        for turn in turns(documents, branch)? {
            if std::ptr::eq(turn.document, tree) {
                made.push((turn.items[anchor].map(|item| item.node.id()), branch, turn));
            }
        }
    }
    made.sort_by_key(|(anchor, ..)| *anchor);
    let mut html = format!("<table><caption>{}</caption><tr>", escaped(&table.name));
    html.extend(table.visible_columns().map(|(_, it)| format!("<th>{}</th>", escaped(&it.name))));
    let mut made = made.iter();
    for row in rows {
        let gives_row = |(_, branch, turn): &&(_, &Branch, Turn)| {
            table.visible_columns().zip(*row).all(|((at, _), text)| match &branch.cells[at] {
                Cell::Value(value) => Scope::new(documents, turn)
                    .value(value)
                    .is_ok_and(|own| own.as_deref() == text.as_deref()),
                _ => true,
            })
        };
        let Some((_, branch, turn)) = made.find(gives_row) else { break };
        html += "</tr>\n<tr>";
        for ((at, _), text) in table.visible_columns().zip(*row) {
            let cell = &branch.cells[at];
            html += &format!(
                "<td tabindex=\"0\" title=\"{}\" data-from=\"{}\">{}</td>",
                escaped(&origin(printer, branch, cell)),
                sources_of(Scope::new(documents, turn), branch, turn, cell)?,
                escaped(text.as_deref().unwrap_or_default())
            );
        }
    }
    Ok(html + "</tr></table>\n")
}

fn examples_html(program: &Program, lesson: &Lesson) -> Outcome<String> {
    let (documents, printer, mut html) = (lesson.trees(), Printer::new(program), String::new());
    let evaluated = evaluate(&program.tables, &documents, Repeats::WithinDocument)?;
    for example in &lesson.documents {
        let (name, document) = (escaped(&example.name), marked_up(&example.tree));
        html += &format!("<h2>{name}</h2>\n<section><pre>{document}</pre><div>\n");
        for (table, rows) in program.tables.iter().zip(&evaluated) {
            let own = rows.iter().filter(|(document, _)| *document == example.tree.document());
            let own: Vec<&Row> = own.map(|(_, row)| row).collect();
            if !own.is_empty() {
                html += &table_html(&printer, table, &documents, &example.tree, &own)?;
            }
        }
        html += "</div></section>\n";
    }
    Ok(html)
}

/// Without a lesson, the page has only the diagram and the words.
pub(crate) fn page(
    title: &str,
    program: &Program,
    plan: &Plan,
    lesson: Option<&Lesson>,
) -> Result<String> {
    let examples = lesson.map(|lesson| examples_html(program, lesson)).transpose();
    let examples = examples.map_err(|cause| Error::new(ErrorKind::Program, cause))?;
    Ok(format!(
        include_str!("page.html"),
        title = escaped(title),
        style = include_str!("page.css"),
        diagram = svg(&plan.layout().schema),
        examples = examples.unwrap_or_default(),
        words = escaped(&(words(program) + &plan.explain())),
        script = include_str!("page.js"),
    ))
}
