//! The foreign keys into and out of the loaded tables: checks them by query, and protects the rows
//! of other tables.

use super::catalog::Link;
use super::changes;
use super::connection::{Connection, Failure, Outcome, all_of, list, tentatively};
use super::table::{Table, mismatch};
use crate::error::{Error, Result};
use crate::schema::Dialect;
use crate::sink::{Mode, Refusal, Role};

pub(super) struct Links(Vec<Bound>);

struct Bound {
    link: Link,
    /// Loaded tables.
    child: Option<usize>,
    parent: Option<usize>,
    /// The database would check it at every statement.
    is_enforced: bool,
    is_lifted: bool,
    /// How many rows broke it before the load, if the load could break it for rows it does not bring.
    broken_before: Option<i64>,
}

impl Link {
    /// Whether the row whose columns `value` gives refers to nothing.
    fn is_broken(&self, value: impl Fn(usize) -> String) -> String {
        let pairs = || self.columns.iter().enumerate();
        format!(
            "{} AND NOT EXISTS (SELECT 1 FROM {} AS p WHERE {})",
            all_of(pairs().map(|(at, _)| format!("{} IS NOT NULL", value(at)))),
            self.parent,
            all_of(pairs().map(|(at, (_, theirs))| format!("p.{theirs} = {}", value(at)))),
        )
    }

    fn broken_rows(&self) -> String {
        let is_broken = self.is_broken(|at| format!("c.{}", self.columns[at].0));
        format!("{} AS c WHERE {is_broken}", self.child)
    }

    fn count_broken(&self, db: &mut dyn Connection) -> Result<i64> {
        db.integer(&format!("SELECT count(*) FROM {}", self.broken_rows()))
    }

    /// Whether any row refers to a row `t0` that meets the condition.
    fn is_used(&self, db: &mut dyn Connection, condition: &str) -> Result<bool> {
        let refers = self.columns.iter().map(|(own, theirs)| format!("t0.{theirs} = c.{own}"));
        let (child, parent, refers) = (&self.child, &self.parent, all_of(refers));
        db.any(&format!("{child} AS c JOIN {parent} AS t0 ON {refers} WHERE {condition}"))
    }

    fn in_the_way(&self, what: &str) -> Error {
        let (child, parent) = (&self.child, &self.parent);
        let columns = list(self.columns.iter().map(|(own, _)| own));
        mismatch(format!("{child} ({columns}) refers to rows of {parent} {what}"))
    }
}

impl Bound {
    fn child_fields<'a>(&self, tables: &'a [Table]) -> Option<(&'a Table, Vec<usize>)> {
        let child = &tables[self.child?];
        let fields = self.link.columns.iter().map(|(own, _)| child.field_named(own));
        Some((child, fields.collect::<Option<_>>()?))
    }

    /// Whether the rows that it refers to come back under the same key if they are loaded again.
    fn has_natural_key(&self, parent: &Table) -> bool {
        let mut fields = self.link.columns.iter().map(|(_, theirs)| parent.field_named(theirs));
        fields.all(|field| field.is_some_and(|field| parent.fields[field].role == Role::Value))
    }
}

impl Links {
    /// Keeps those that touch a loaded table. `created` are the tables that this attempt made.
    pub fn bind(
        db: &mut dyn Connection,
        all: Vec<Link>,
        tables: &[Table],
        created: &[String],
        mode: Mode,
    ) -> Result<Self> {
        let find = |name: &str| tables.iter().position(|table| table.name == name);
        let mut links = Vec::new();
        for link in all {
            let (child, parent) = (find(&link.child), find(&link.parent));
            let is_new = created.contains(&link.child);
            if child.is_none() && (parent.is_none() || is_new) {
                continue;
            }
            let is_enforced = db.dialect() == Dialect::Postgres && !is_new;
            let mut bound =
                Bound { link, child, parent, is_enforced, is_lifted: false, broken_before: None };
            let loses_keys = parent.map(|parent| &tables[parent]).is_some_and(|parent| {
                let may_change = parent.owner.is_some() || bound.has_natural_key(parent);
                parent.had_rows && (mode == Mode::Replace || (mode == Mode::Upsert && may_change))
            });
            if loses_keys && child.is_none_or(|child| tables[child].keeps_rows) {
                let before = if is_enforced { 0 } else { bound.link.count_broken(db)? };
                bound.broken_before = Some(before);
            }
            links.push(bound);
        }
        Ok(Self(links))
    }

    pub fn is_enforced_on(&self, table: usize) -> bool {
        self.enforced().any(|bound| bound.child == Some(table) || bound.parent == Some(table))
    }

    /// Whether the database checks the loaded rows' references at every statement.
    pub fn constrain_order(&self) -> bool {
        self.enforced().any(|bound| bound.child.is_some())
    }

    fn enforced(&self) -> impl Iterator<Item = &Bound> {
        self.0.iter().filter(|bound| bound.is_enforced && !bound.is_lifted)
    }

    /// Those of tables that are not loaded, with their parents.
    fn outside<'a>(&self, tables: &'a [Table]) -> impl Iterator<Item = (&Bound, &'a Table)> {
        let outside = self.0.iter().filter(|bound| bound.child.is_none());
        outside.filter_map(|bound| Some((bound, &tables[bound.parent?])))
    }

    /// Parents before children as far as can be, and whether that is all the way.
    pub fn order(&self, tables: usize) -> (Vec<usize>, bool) {
        let (mut waiting, mut order): (Vec<usize>, _) = ((0..tables).collect(), Vec::new());
        let mut is_acyclic = true;
        while !waiting.is_empty() {
            let ready = waiting.iter().position(|&table| {
                let parents = self.0.iter().filter(|bound| bound.child == Some(table));
                parents.flat_map(|bound| bound.parent).all(|parent| !waiting.contains(&parent))
            });
            is_acyclic &= ready.is_some();
            order.push(waiting.remove(ready.unwrap_or(0)));
        }
        (order, is_acyclic)
    }

    /// Refuses a replace that would delete or re-point rows of other tables.
    pub fn check_replace(&self, db: &mut dyn Connection, tables: &[Table]) -> Result<()> {
        for (bound, parent) in self.outside(tables) {
            if !bound.has_natural_key(parent) && bound.link.is_used(db, "1 = 1")? {
                let error = bound.link.in_the_way("by keys that replace would give out anew");
                return Err(error.help("use --mode upsert, which keeps the keys"));
            }
        }
        Ok(())
    }

    /// A key of another table that is in use and still enforced. Deleting the rows that it refers
    /// to would fail or cascade, even if they come back.
    pub fn obstacle_to_replace(
        &self,
        db: &mut dyn Connection,
        tables: &[Table],
    ) -> Result<Option<Error>> {
        for (bound, _) in self.outside(tables) {
            if bound.is_enforced && !bound.is_lifted && bound.link.is_used(db, "1 = 1")? {
                let error = bound.link.in_the_way("by a foreign key that cannot be set aside now");
                return Ok(Some(error.help(
                    "use --mode upsert, or run as the owner of both tables while they are not in use",
                )));
            }
        }
        Ok(None)
    }

    /// Refuses an upsert that would delete rows that other tables refer to.
    pub fn check_upsert(&self, db: &mut dyn Connection, tables: &[Table]) -> Result<()> {
        for (bound, parent) in self.outside(tables) {
            for is_stale in changes::stale(tables, parent, db.dialect(), 0) {
                if bound.link.is_used(db, &is_stale)? {
                    let error = bound.link.in_the_way("that upsert would delete");
                    return Err(error.help("delete or change the referring rows first"));
                }
            }
        }
        Ok(())
    }

    /// Drops the enforced keys until [`Self::restore`], unless that takes rights that the user
    /// lacks, or a long wait for readers.
    pub fn try_to_lift(&mut self, db: &mut dyn Connection, mode: Mode) -> Result<()> {
        let is_wanted = |bound: &&mut Bound| {
            bound.is_enforced && (bound.child.is_some() || mode == Mode::Replace)
        };
        let mut wanted: Vec<&mut Bound> = self.0.iter_mut().filter(is_wanted).collect();
        let drops = wanted.iter().map(|bound| Some(bound.link.lifting.as_ref()?.0.as_str()));
        let Some(drops) = drops.collect::<Option<Vec<_>>>().filter(|all| !all.is_empty()) else {
            return Ok(());
        };
        let patience = db.integer("SELECT setting FROM pg_settings WHERE name = 'lock_timeout'")?;
        let drops = drops.join("; ");
        let lift =
            format!("SET LOCAL lock_timeout = '2s'; {drops}; SET LOCAL lock_timeout = {patience}");
        if tentatively(db, |db| db.try_run(&lift)).is_ok() {
            wanted.iter_mut().for_each(|bound| bound.is_lifted = true);
        }
        Ok(())
    }

    pub fn restore(&self, db: &mut dyn Connection) -> Outcome {
        let lifted = self.0.iter().filter(|bound| bound.is_lifted);
        lifted.flat_map(|bound| &bound.link.lifting).try_for_each(|(_, add)| db.try_run(add))
    }

    /// Finds the loaded rows that refer to nothing. Only staged rows can be named.
    pub fn find_broken(
        &self,
        db: &mut dyn Connection,
        tables: &[Table],
        limit: usize,
    ) -> Outcome<Vec<Refusal>> {
        let mut refusals = Vec::new();
        for bound in self.0.iter().filter(|bound| bound.is_lifted || !bound.is_enforced) {
            let Bound { link, .. } = bound;
            let is_reference = |table: &Table, field: &usize| {
                matches!(table.fields[*field].role, Role::Reference(_))
            };
            match bound.child_fields(tables) {
                Some((child, fields)) if fields.iter().all(|at| is_reference(child, at)) => {}
                Some((child, fields)) if child.staged.is_some() => {
                    let is_broken = link.is_broken(|at| format!("s.f{}", fields[at]));
                    let parent = bound.parent.map_or(&link.parent, |parent| &tables[parent].label);
                    refusals.extend(child.refuse_staged(
                        db,
                        &is_broken,
                        &fields,
                        limit,
                        |key| format!("the foreign key {key} finds no row in {parent}"),
                    )?);
                }
                _ => {
                    let Some(child) = bound.child.map(|child| &tables[child]) else { continue };
                    // Where rows were there before, these may be at fault, and cannot be told apart.
                    let is_clear = child.staged.is_none() || !child.keeps_rows;
                    if is_clear && refusals.is_empty() && db.any(&link.broken_rows())? {
                        let error = link.in_the_way("that are not there");
                        return Err(Failure::Refused(error.message().to_owned()));
                    }
                }
            }
        }
        Ok(refusals)
    }

    /// Fails if the load took away what rows from before it refer to.
    pub fn check_old_rows(&self, db: &mut dyn Connection) -> Result<()> {
        for bound in self.0.iter().filter(|bound| bound.is_lifted || !bound.is_enforced) {
            if let Some(before) = bound.broken_before
                && bound.link.count_broken(db)? > before
            {
                let error = bound.link.in_the_way("that this load would remove");
                return Err(error.help("delete or change the referring rows first"));
            }
        }
        Ok(())
    }
}
