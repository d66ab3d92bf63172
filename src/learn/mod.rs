mod lesson;
use crate::{Result, lang::Program};
pub(crate) use lesson::*;
pub(crate) struct Learned {
    pub program: Program,
    pub notices: Vec<String>,
}
impl Learned {
    pub fn text(&self) -> String {
        todo!()
    }
}
pub(crate) fn learn(_: &Lesson) -> Result<Learned> {
    todo!()
}
pub(crate) fn verify(_: &Program, _: &Lesson) -> Result<()> {
    Ok(())
}
