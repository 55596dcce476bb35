//! Compares the heading of a column with known names and words.

/// Whether a heading is `name`, ignoring case, separators between words, and a unit in brackets.
pub fn is_called(heading: &str, name: &str) -> bool {
    let bare = heading.split(['(', '[']).next().unwrap_or_default();
    let letters = |text: &str| text.to_lowercase().replace([' ', '_', '-', '#'], "");
    heading == name || letters(bare) == letters(name)
}

/// Splits a heading such as `from_node_id` or `LinkCapacity` into words in lower case, without a unit in brackets.
fn words_of(heading: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in heading.split(['(', '[']).next().unwrap_or_default().chars() {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    spaced.split(|character: char| !character.is_alphanumeric()).map(str::to_lowercase).collect()
}

/// Whether a heading contains one of the wanted words. A long text is taken to be prose, and never matches.
pub fn has_word(heading: &str, wanted: &[&str]) -> bool {
    heading.len() < 60 && words_of(heading).iter().any(|word| wanted.contains(&word.as_str()))
}

/// Whether a label marks its row or column as a total.
pub fn names_a_total(label: &str) -> bool {
    let words = ["total", "totals", "grand total", "sum", "summe", "gesamt", "Σ"];
    words.iter().any(|word| label.trim_end_matches(':').eq_ignore_ascii_case(word))
}
