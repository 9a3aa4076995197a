//! Who may edit which page of a wiki.

use ascent::ascent;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Role {
    Reader,
    Editor,
    Owner,
}

// @sample wiki.json
ascent! {
    pub struct Access;

    // A person, and their team.
    relation member(String, String);
    // A page, and the page above it.
    relation parent(String, String);
    // A team's role on a page, which holds for all pages below it.
    relation grant(String, String, Role);
    relation may_edit(String, String);

    grant(team, page, role) <-- parent(page, above), grant(team, above, role);
    may_edit(person, page) <-- member(person, team), grant(team, page, role), if *role >= Role::Editor;
}

fn main() {
    let mut access = Access::default();
    access.member = vec![("Ada".into(), "crew".into())];
    access.grant = vec![("crew".into(), "Home".into(), Role::Owner)];
    access.run();
    println!("{:?}", access.may_edit);
}
