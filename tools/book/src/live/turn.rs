//! The frame of *Your turn*, which `book/live/turn.js` fills.

use maud::{Markup, html};

/// By the action that the module knows them as.
const AIDS: [(&str, &str); 4] =
    [("hint", "Hint"), ("show", "Show me"), ("undo", "Undo"), ("again", "Start again")];

/// The switch, and the buttons that change the input. `random` is the family of
/// problems that fresh input is drawn from.
pub fn modes(random: &str) -> Markup {
    html! {
        div.row.modes {
            label.switch {
                input type="checkbox" role="switch" checked[random == "game"]
                    autocomplete="off";
                "Your turn"
            }
            @if random != "game" {
                button.random type="button" data-family=(random) { "Random example" }
            }
            button.reset type="button" { "Reset" }
        }
    }
}

pub fn area() -> Markup {
    html! {
        div.turn hidden {
            div.faults role="alert" {}
            div.scene.shows {}
            div.panel {
                div aria-live="polite" { p.reply {} p.asks {} }
                div.buttons {
                    div.answering {
                        input.typed type="text" aria-label="Your answer" hidden
                            maxlength="2000" autocomplete="off" autocapitalize="off"
                            autocorrect="off" spellcheck="false";
                        div.choices {}
                    }
                    div.aids {
                        @for (aid, label) in AIDS {
                            button type="button" data-aid=(aid) { (label) }
                        }
                    }
                }
                p.keys { "The arrow keys move, Space picks, and Enter goes on." }
            }
        }
    }
}
