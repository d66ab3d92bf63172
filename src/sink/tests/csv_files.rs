//! CSV targets.

use std::fs;

use super::*;

const DDL: &str = "CREATE TABLE a (n NUMERIC NOT NULL, t TEXT); CREATE TABLE b (t TEXT)";

#[test]
fn a_folder_appears_whole_or_not_at_all() {
    let (above, tables) = (TempDir::new().unwrap(), layout(DDL));
    let folder = above.path().join("new/out/");
    let target = Target::CsvFolder(folder.clone());
    let read = |name: &str| fs::read_to_string(folder.join(name)).unwrap();
    assert!(load(&target, &tables, Mode::Create, &["a|~|x"]).is_err());
    assert_eq!(fs::read_dir(&above).unwrap().count(), 0);
    load(&target, &tables, Mode::Create, &["a|-1.50|=1,\"", "a|007|'@x"]).unwrap();
    assert_eq!(read("a.csv"), "n,t\n-1.50,\"'=1,\"\"\"\n007,''@x\n");
    assert_eq!(read("b.csv"), "t\n");

    fs::write(folder.join("other"), "kept").unwrap();
    assert!(load(&target, &tables, Mode::Replace, &["a|x|x"]).is_err());
    load(&target, &tables, Mode::Replace, &["b|~"]).unwrap();
    assert_eq!([read("a.csv"), read("b.csv"), read("other")], ["n,t\n", "t\n\"\"\n", "kept"]);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[test]
fn what_csv_cannot_do_is_refused() {
    let folder = TempDir::new().unwrap();
    let kind = |target, ddl, mode| load(target, &layout(ddl), mode, &[""; 0]).unwrap_err().kind();
    let (many, one) =
        (Target::CsvFolder(folder.path().into()), Target::CsvFile(folder.path().join("x")));
    assert_eq!(kind(&many, DDL, Mode::Append), ErrorKind::Usage);
    assert_eq!(kind(&one, DDL, Mode::Create), ErrorKind::Usage);
    assert_eq!(kind(&many, "CREATE TABLE \"a/b\" (v TEXT)", Mode::Create), ErrorKind::Target);
}
