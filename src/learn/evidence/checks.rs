//! What the CHECK constraints of a table say about its values.

use sqlparser::ast::{
    BinaryOperator as Sign, Expr, FunctionArg, FunctionArgExpr, FunctionArguments,
};
use sqlparser::ast::{InTarget, UnaryOperator, Value as Literal};

use crate::lang::text::order;
use crate::schema::{Rule, TableSchema, same_name};

/// The constraints that speak of one column alone.
pub(crate) struct Checks<'s> {
    column: &'s str,
    conditions: Vec<&'s Expr>,
}

fn bare(expression: &Expr) -> &Expr {
    match expression {
        Expr::Nested(inner) | Expr::Cast { expr: inner, .. } => bare(inner),
        other => other,
    }
}

fn conjuncts(expression: &Expr) -> Vec<&Expr> {
    match bare(expression) {
        Expr::BinaryOp { left, op: Sign::And, right } => {
            [conjuncts(left), conjuncts(right)].concat()
        }
        other => vec![other],
    }
}

fn literal(expression: &Expr) -> Option<String> {
    match bare(expression) {
        Expr::UnaryOp { op: UnaryOperator::Minus, expr } => Some(format!("-{}", literal(expr)?)),
        Expr::Value(value) => match &value.value {
            Literal::Number(text, _) | Literal::SingleQuotedString(text) => Some(text.clone()),
            _ => None,
        },
        _ => None,
    }
}

/// `x IN (…)`, also as PostgreSQL prints it.
fn as_list(expression: &Expr) -> Option<(&Expr, Vec<String>)> {
    let (tested, list) = match bare(expression) {
        Expr::In { expr, target: InTarget::List(list), negated: false, .. } => (expr, list),
        Expr::AnyOp { left, compare_op: Sign::Eq, right, .. } => match bare(right) {
            Expr::Array(array) => (left, &array.elem),
            _ => return None,
        },
        _ => return None,
    };
    Some((tested, list.iter().map(literal).collect::<Option<_>>()?))
}

impl<'s> Checks<'s> {
    pub fn of(table: &'s TableSchema, column: usize) -> Self {
        let checks = table.constraints.iter().filter_map(|constraint| match &constraint.rule {
            Rule::Check(condition) => Some(conjuncts(condition)),
            _ => None,
        });
        Self { column: &table.columns[column].name.text, conditions: checks.flatten().collect() }
    }

    /// The values that the column may hold, if they are listed.
    pub fn list(&self) -> Option<Vec<String>> {
        let lists = self.conditions.iter().filter_map(|condition| as_list(condition));
        lists.into_iter().find(|(tested, _)| self.is_column(tested)).map(|(_, list)| list)
    }

    /// What this cannot judge, it allows.
    pub fn allow(&self, value: &str) -> bool {
        self.conditions.iter().all(|condition| self.holds(condition, value) != Some(false))
    }

    fn is_column(&self, expression: &Expr) -> bool {
        matches!(bare(expression), Expr::Identifier(name) if same_name(&name.value, self.column))
    }

    fn text(&self, expression: &Expr, value: &str) -> Option<String> {
        let Expr::Function(function) = bare(expression) else {
            return if self.is_column(expression) {
                Some(value.to_owned())
            } else {
                literal(expression)
            };
        };
        let FunctionArguments::List(list) = &function.args else { return None };
        let [FunctionArg::Unnamed(FunctionArgExpr::Expr(argument))] = list.args.as_slice() else {
            return None;
        };
        let text = self.text(argument, value)?;
        match function.name.to_string().to_lowercase().as_str() {
            "length" | "char_length" => Some(text.chars().count().to_string()),
            "lower" => Some(text.to_lowercase()),
            "upper" => Some(text.to_uppercase()),
            _ => None,
        }
    }

    fn holds(&self, condition: &Expr, value: &str) -> Option<bool> {
        let compare =
            |left: &str, right: &str| order(left, right).unwrap_or_else(|| left.cmp(right));
        let sides =
            |left, right| Some(compare(&self.text(left, value)?, &self.text(right, value)?));
        if let Some((tested, list)) = as_list(condition) {
            let text = self.text(tested, value)?;
            return Some(list.iter().any(|allowed| compare(&text, allowed).is_eq()));
        }
        match bare(condition) {
            Expr::IsNull(tested) => self.is_column(tested).then_some(false),
            Expr::Between { expr, negated, low, high } => {
                Some((sides(expr, low)?.is_ge() && sides(expr, high)?.is_le()) != *negated)
            }
            Expr::BinaryOp { left, op, right } => match op {
                Sign::Or => Some(self.holds(left, value)? || self.holds(right, value)?),
                Sign::And => Some(self.holds(left, value)? && self.holds(right, value)?),
                Sign::Eq => Some(sides(left, right)?.is_eq()),
                Sign::NotEq => Some(sides(left, right)?.is_ne()),
                Sign::Lt => Some(sides(left, right)?.is_lt()),
                Sign::LtEq => Some(sides(left, right)?.is_le()),
                Sign::Gt => Some(sides(left, right)?.is_gt()),
                Sign::GtEq => Some(sides(left, right)?.is_ge()),
                _ => None,
            },
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schema::Schema;

    #[test]
    fn lists_and_ranges_are_read_in_both_dialects() {
        let schema = Schema::parse(
            "CREATE TABLE t (a TEXT CHECK (a IN ('x', 'y')), n INT CHECK (n BETWEEN -1 AND 5 AND n <> a),
             b TEXT, CHECK (((b)::text = ANY ((ARRAY['p'::character varying])::text[]))));",
        );
        let table = &schema.unwrap().tables[0];
        let [a, n, b] = [0, 1, 2].map(|column| Checks::of(table, column));
        assert_eq!(
            (a.list().unwrap(), b.list().unwrap()),
            (vec!["x".into(), "y".into()], vec!["p".into()])
        );
        assert_eq!(
            [a.allow("x"), a.allow("z"), n.allow("-1"), n.allow("10")],
            [true, false, true, false]
        );
    }
}
