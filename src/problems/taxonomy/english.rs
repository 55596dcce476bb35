//! What term extraction needs to know of English, for want of a tagger. The lists are general to scholarly prose.

/// Verbs, adverbs and adjectives with which papers speak of their own work. Like stop words, they end a phrase.
pub const FILLERS: &str = "able achieve achieved across addresses aim aims allow allowing allows along already although always among \
    another apply applied argue around available become becomes beyond briefly build building built called cannot certain combine combined \
    combining common compare compared comparing conclude conducted consider considered consist consists could create created creating \
    currently demonstrate demonstrated demonstrates demonstrating describe described describes describing designed designing detailed develop \
    developed developing different discuss discussed discusses due e.g either emerging employ enable enabled enables enabling enhance enhanced \
    enhancing especially et etc evaluate evaluated evaluating even examine examined examines examining existing explore explored explores \
    exploring extend extended extending find finally first focus focused focuses following found four furthermore future general give given \
    gives good however i.e identify identified illustrate implement implemented implementing important improve improved improving include \
    included includes including increase increased increasing indicate initial instead intended international introduce introduced introduces introducing \
    investigate investigated investigates investigating involve involves involving known large made main make makes making many may might \
    moreover much multiple must need needs new next novel obtained offer offers often one ongoing outline overall particular particularly \
    possible preliminary present presented presenting presents previous prior produce produced proposed propose proposes provide provided \
    provides providing rather recent recently related relevant reported require required requires resulting reveal revealed revisited second \
    seen several show showed showing shown shows significant significantly similar simple since small specific specifically still suggest \
    suggests supporting take taken therefore third though three throughout thus together two typically understanding unique upon us \
    utilizing varied various well whether wide would yet";

/// Nouns that any field uses. One may be part of a term, as in "physical model", but is none alone.
pub const GENERAL_NOUNS: &str = "ability abstract advantage analysis application approach area article aspect assessment author basis benefit \
    case challenge change chapter characteristic comparison component concept conclusion condition conference consideration context \
    contribution creation current data description design detail development difference discussion edition effect element environment \
    evaluation evidence example experience experiment exploration extension factor feature field finding form framework goal group idea \
    impact implementation implication improvement influence information insight introduction investigation issue kind knowledge lesson level \
    limitation literature mean method methodology model nature note number objective observation opportunity order outcome overview paper \
    part participant people perspective point possibility potential practice principle problem procedure proceeding process project property \
    purpose question range relation relationship report research researcher result review role section series set solution state step \
    strategy structure study summary support survey system task technique technology term test theory thesis time tool topic type value \
    variety version view volume way work year user";

/// The word without the ending of a plural. A stemmer would make one of "control" and "controller".
pub fn singular(word: &str) -> String {
    let has = |endings: &[&str]| endings.iter().any(|ending| word.ends_with(ending));
    let without = |letters: usize| word[..word.len() - letters].to_owned();
    match word.len() {
        0..=3 => word.to_owned(),
        5.. if has(&["ies"]) && !has(&["series", "species", "movies"]) => without(3) + "y",
        _ if has(&["yses", "theses"]) => without(2) + "is",
        _ if has(&["sses", "xes", "ches", "shes", "buses", "viruses"]) => without(2),
        _ if has(&["s"]) && !has(&["ss", "is", "us", "series", "species"]) => without(1),
        _ => word.to_owned(),
    }
}

/// By its ending alone, so "signal" and "music" look so too. Such a word needs more evidence to count as a noun.
pub fn looks_like_a_modifier(word: &str) -> bool {
    ["al", "ive", "ous", "able", "ible", "ed", "ly", "ful", "less", "ic"]
        .iter()
        .any(|ending| word.len() >= ending.len() + 3 && word.ends_with(ending))
}
