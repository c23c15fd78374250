//! Finds the statements of `sql/queries.sql` by name, while compiling. That keeps the SQL readable in one file, and a
//! misspelt name fails the build.

/// The statement under `-- :name`, without its semicolon. An unknown name does not compile.
macro_rules! sql {
    ($name:literal) => {
        const { $crate::ledger::store::sql::statement(concat!("-- :", $name)) }
    };
}
pub(in crate::ledger) use sql;

pub(in crate::ledger) const fn statement(heading: &str) -> &'static str {
    const QUERIES: &str = include_str!("../../../sql/queries.sql");
    let (queries, heading) = (QUERIES.as_bytes(), heading.as_bytes());
    let (mut start, mut matched) = (0, 0);
    while matched < heading.len() || !queries[start].is_ascii_whitespace() {
        matched = if matched < heading.len() && queries[start] == heading[matched] { matched + 1 } else { 0 };
        start += 1;
    }
    let mut end = start;
    while queries[end] != b';' {
        end += 1;
    }
    QUERIES.split_at(end).0.split_at(start).1
}
