//! Answering a page's requests, and remembering enough to answer the next one quickly.

use std::collections::VecDeque;
use std::rc::Rc;

use maud::Render;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::html::notes;
use crate::language::{Language, Source};
use crate::steppers::{
    aho_corasick, backtracking, elimination, engine, hopcroft, identifier, needle,
    nonregular, pairs, run, subsets, thompson,
};
use crate::turns::sitting::{self, Beginning, Sitting};
use crate::turns::{self, Turn, random};
use crate::{Fault, Fields, Steps, editor, playground, posing};

/// The work done for one page.
#[derive(Default)]
pub struct Session {
    languages: Recent<Source, Language, 2>,
    views: Recent<(String, Fields), Steps, 4>,
    sitting: Option<Sitting>,
}

/// `book/live/engine.js` has the shape of this and of the answers.
#[derive(Deserialize)]
struct Request {
    view: String,
    fields: Fields,
    step: usize,
}

/// Makes the steps of a view from the fields.
type View = fn(&Fields) -> Result<Steps, Fault>;

/// The views of the module `search`. All others are in the module `theory`.
pub const SEARCH_VIEWS: [(&str, View); 14] = [
    ("naive", needle::naive),
    ("kmp", needle::kmp),
    ("horspool", needle::horspool),
    ("boyer-moore", needle::boyer_moore),
    ("rabin-karp", needle::rabin_karp),
    ("aho-corasick", aho_corasick::steps),
    ("program", engine::program::steps),
    ("pikevm", engine::pikevm::steps),
    ("backtracker", engine::backtracker::steps),
    ("one-pass", engine::one_pass::steps),
    ("lazy-dfa", engine::lazy_dfa::steps),
    ("lazy-forwards", engine::trace::forwards),
    ("lazy-backwards", engine::trace::backwards),
    ("strategy", engine::strategy::steps),
];

impl Session {
    /// The answer to a request for the module `theory`. Both are JSON.
    pub fn answer(&mut self, request: &[u8]) -> String {
        respond(request, |Request { view, fields, step }| match &*view {
            "open" => {
                let file = playground::open(&fields)?;
                let notes = notes(&file.notes).0;
                Ok(json!({
                    "syntax": file.syntax,
                    "text": file.text,
                    "places": file.places,
                    "hasCommas": file.has_commas,
                    "notes": notes,
                }))
            }
            "editor" => editor::answer(&fields),
            "family" => posing::pose(&fields),
            "random" => random::language(&fields),
            "turn" => self.turn(&fields, Self::begin_theory),
            "download" => {
                let language = self.language(&fields, "")?;
                Ok(json!({ "text": playground::download(&language, &fields)? }))
            }
            _ => Ok(frame(&*self.cached(&view, &fields, Self::theory)?, step)),
        })
    }

    /// The same for the module `search`.
    pub fn answer_search(&mut self, request: &[u8]) -> String {
        respond(request, |Request { view, fields, step }| match &*view {
            "random" => Ok(random::needle(&fields)),
            "turn" => self.turn(&fields, Self::begin_search),
            _ => Ok(frame(&*self.cached(&view, &fields, Self::search)?, step)),
        })
    }

    /// The reader's turn at the view that the field `figure` names.
    fn turn(
        &mut self,
        fields: &Fields,
        begin: fn(&mut Self, &Fields) -> Result<Beginning, Fault>,
    ) -> Result<Value, Fault> {
        let last = self.sitting.take();
        let (sitting, answer) =
            sitting::answer(last, fields, |input| begin(self, input))?;
        self.sitting = Some(sitting);
        Ok(answer)
    }

    fn begin_search(&mut self, fields: &Fields) -> Result<Beginning, Fault> {
        match fields.get("figure") {
            "kmp" => Ok((Box::new(turns::kmp::Bordering::new(fields)?), Vec::new())),
            view => Err(unknown(view)),
        }
    }

    fn begin_theory(&mut self, fields: &Fields) -> Result<Beginning, Fault> {
        if fields.get("figure") == "thompson" {
            let turn = turns::thompson::Joining::new(fields)?;
            let notes = turn.scene.notes.clone();
            return Ok((Box::new(turn), notes));
        } else if fields.get("figure") == "game" {
            return Ok((Box::new(turns::game::Game::new(fields)?), Vec::new()));
        }
        let language = self.language(fields, "")?;
        let turn: Box<dyn Turn> = match fields.get("figure") {
            "run" => Box::new(turns::run::Run::new(&language, fields)?),
            "elimination" => Box::new(turns::elimination::Eliminating::new(&language)?),
            "subsets" => Box::new(turns::subsets::Constructing::new(&language)?),
            "pairs" => Box::new(turns::pairs::Filling::new(&language)?),
            "hopcroft" => Box::new(turns::hopcroft::Splitting::new(&language)?),
            view => return Err(unknown(view)),
        };
        Ok((turn, language.notes.clone()))
    }

    /// The steps of a view of either module, for these inputs.
    pub fn steps(&mut self, view: &str, fields: &Fields) -> Result<Rc<Steps>, Fault> {
        let is_search = SEARCH_VIEWS.iter().any(|entry| entry.0 == view);
        self.cached(view, fields, if is_search { Self::search } else { Self::theory })
    }

    fn cached(
        &mut self,
        view: &str,
        fields: &Fields,
        make: fn(&mut Self, &str, &Fields) -> Result<Steps, Fault>,
    ) -> Result<Rc<Steps>, Fault> {
        let key = (view.to_owned(), fields.clone());
        if let Some(steps) = self.views.get(&key) {
            return Ok(steps);
        }
        let steps = make(self, view, fields)?;
        Ok(self.views.insert(key, steps))
    }

    fn search(&mut self, view: &str, fields: &Fields) -> Result<Steps, Fault> {
        let entry = SEARCH_VIEWS.iter().find(|entry| entry.0 == view);
        entry.ok_or_else(|| unknown(view))?.1(fields)
    }

    fn theory(&mut self, view: &str, fields: &Fields) -> Result<Steps, Fault> {
        match view {
            "problem" => crate::problem::check(fields),
            "identifier" => identifier::steps(fields),
            "thompson" => thompson::steps(fields),
            "residuals" => nonregular::residuals::steps(fields),
            "arithmetic" => nonregular::arithmetic::steps(fields),
            "fooling-proof" => nonregular::proof::fooling(fields),
            "pumping-proof" => nonregular::proof::pumping(fields),
            "game" => Ok(turns::watched(turns::game::Game::new(fields)?)),
            _ => self.steps_on_a_language(view, fields),
        }
    }

    fn steps_on_a_language(
        &mut self,
        view: &str,
        fields: &Fields,
    ) -> Result<Steps, Fault> {
        let language = self.language(fields, "")?;
        let steps = match view {
            "run" => run::steps(&language, fields)?,
            "elimination" => elimination::steps(&language)?,
            "subsets" => subsets::steps(&language)?,
            "pairs" => pairs::steps(&language)?,
            "hopcroft" => hopcroft::steps(&language)?,
            "pumping" => nonregular::pumping::steps(&language, fields)?,
            "backtracking" => backtracking::steps(&language, fields)?,
            "stages" => playground::stages(&language, fields)?,
            "examples" => return playground::examples(&language, fields),
            "list" => return Ok(playground::list(&language, fields)),
            "compare" => {
                return playground::compare(
                    &language,
                    &*self.language(fields, "other-")?,
                );
            }
            _ => return Err(unknown(view)),
        };
        Ok(steps.with_notes(&language.notes))
    }

    fn language(
        &mut self,
        fields: &Fields,
        prefix: &str,
    ) -> Result<Rc<Language>, Fault> {
        let source = Source::new(fields, prefix);
        match self.languages.get(&source) {
            Some(language) => Ok(language),
            None => Ok(self.languages.insert(source.clone(), source.read()?)),
        }
    }
}

fn respond(
    request: &[u8],
    answer: impl FnOnce(Request) -> Result<Value, Fault>,
) -> String {
    let answer = serde_json::from_slice(request).map_err(Fault::new).and_then(answer);
    let refusal =
        |fault: Fault| json!({ "fault": fault.render().0, "field": fault.field });
    answer.unwrap_or_else(refusal).to_string()
}

fn frame(steps: &Steps, step: usize) -> Value {
    let (frame, last) = (steps.frame(step), steps.count() - 1);
    json!({
        "says": frame.says.0,
        "shows": frame.shows.0,
        "notes": notes(&steps.notes).0,
        "step": step.min(last),
        "last": last,
    })
}

fn unknown(view: &str) -> Fault {
    Fault::new(format!("there is no view called {view}"))
}

/// The `N` values that were used last.
struct Recent<K, V, const N: usize>(VecDeque<(K, Rc<V>)>);

impl<K, V, const N: usize> Default for Recent<K, V, N> {
    fn default() -> Self {
        Self(VecDeque::new())
    }
}

impl<K: PartialEq, V, const N: usize> Recent<K, V, N> {
    fn get(&mut self, key: &K) -> Option<Rc<V>> {
        let entry = self.0.remove(self.0.iter().position(|entry| entry.0 == *key)?)?;
        self.0.push_front(entry);
        Some(self.0[0].1.clone())
    }

    fn insert(&mut self, key: K, value: V) -> Rc<V> {
        self.0.truncate(N - 1);
        self.0.push_front((key, Rc::new(value)));
        self.0[0].1.clone()
    }
}
