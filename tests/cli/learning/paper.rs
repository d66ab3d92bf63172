//! The two worked programs of the paper, from both formats.

use super::learn_and_run;
use crate::harness::sorted_rows;

/// An id, a name, and friends by id with their years.
type Person = (u32, String, Vec<(u32, u32)>);

fn people_xml(people: &[Person]) -> String {
    let person = |(id, name, friends): &Person| {
        let friends: String = friends
            .iter()
            .map(|(id, years)| format!("<Friend fid='{id}' years='{years}'/>"))
            .collect();
        format!("<Person id='{id}'><name>{name}</name><Friendship>{friends}</Friendship></Person>")
    };
    format!("<root>{}</root>", people.iter().map(person).collect::<String>())
}

fn people_json(people: &[Person]) -> String {
    let person = |(id, name, friends): &Person| {
        let friends: Vec<_> = friends
            .iter()
            .map(|(id, years)| serde_json::json!({"fid": id, "years": years}))
            .collect();
        serde_json::json!({"id": id, "name": name, "Friendship": {"Friend": friends}})
    };
    serde_json::json!({"Person": people.iter().map(person).collect::<Vec<_>>()}).to_string()
}

fn friendships(people: &[Person]) -> String {
    let name_of = |id: u32| &people.iter().find(|person| person.0 == id).unwrap().1;
    let rows = people.iter().flat_map(|(_, name, friends)| {
        friends.iter().map(move |&(id, years)| format!("{name},{},{years}\n", name_of(id)))
    });
    format!("Person,Friend-with,years\n{}", rows.collect::<String>())
}

#[test]
fn friends_by_id_with_their_years() {
    let example = [
        (1, "Alice".to_owned(), vec![(2, 3), (3, 5)]),
        (2, "Bob".to_owned(), vec![(1, 3)]),
        (3, "Cleo".to_owned(), vec![(1, 5)]),
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let person = |id| {
        (
            id,
            format!("P{id}"),
            (0..random.usize(..5)).map(|_| (random.u32(1..=300), random.u32(1..40))).collect(),
        )
    };
    let full: Vec<Person> = (1..=300).map(person).collect();
    for write in [people_xml, people_json] {
        assert_eq!(
            learn_and_run(&write(&example), &friendships(&example), &write(&full)),
            sorted_rows(&friendships(&full))
        );
    }
}

struct Object(u32, String, Vec<Object>);

fn objects_xml(objects: &[Object]) -> String {
    objects
        .iter()
        .map(|Object(id, text, inner)| {
            format!("<Object id='{id}'><text>{text}</text>{}</Object>", objects_xml(inner))
        })
        .collect()
}

fn objects_json(objects: &[Object]) -> serde_json::Value {
    objects.iter().map(|Object(id, text, inner)| serde_json::json!({"id": id, "text": text, "Object": objects_json(inner)})).collect()
}

fn nestings(objects: &[Object]) -> String {
    let rows = |Object(id, text, inner): &Object| {
        let own = inner
            .iter()
            .filter(|_| *id < 20)
            .map(|Object(_, inner, _)| format!("{text},{inner}\n"));
        own.collect::<String>() + &nestings(inner)
    };
    objects.iter().map(rows).collect()
}

fn random_objects(random: &mut fastrand::Rng, depth: usize) -> Vec<Object> {
    let count = if depth == 0 { 20 } else { random.usize(..=3) * usize::from(depth < 6) };
    (0..count)
        .map(|_| {
            Object(
                random.u32(..40),
                format!("t{}", random.u32(..)),
                random_objects(random, depth + 1),
            )
        })
        .collect()
}

#[test]
fn objects_nested_in_one_with_an_id_under_20() {
    let object = |id, text: &str, inner| Object(id, text.to_owned(), inner);
    let example = [
        object(
            19,
            "A",
            vec![
                object(31, "B", vec![object(4, "C", vec![object(25, "D", vec![])])]),
                object(12, "E", vec![]),
            ],
        ),
        object(
            20,
            "F",
            vec![object(
                7,
                "G",
                vec![object(33, "H", vec![object(2, "I", vec![])]), object(9, "J", vec![])],
            )],
        ),
    ];
    let full = random_objects(&mut fastrand::Rng::with_seed(2), 0);
    let table = |objects: &[Object]| format!("outer,inner\n{}", nestings(objects));
    let xml = |objects: &[Object]| format!("<root>{}</root>", objects_xml(objects));
    let json =
        |objects: &[Object]| serde_json::json!({"Object": objects_json(objects)}).to_string();
    for write in [xml, json] {
        assert_eq!(
            learn_and_run(&write(&example), &table(&example), &write(&full)),
            sorted_rows(&table(&full))
        );
    }
}
