//! Names in any alphabet. clingo's names are ASCII, so each other letter is spelled `u'CODE'` on
//! the way in, and restored on the way out.

/// The ASCII spelling of a letter. A capital stays one, so it still starts a variable.
pub(crate) fn spell(letter: char) -> String {
    format!("{}'{:04x}'", if letter.is_uppercase() { 'U' } else { 'u' }, u32::from(letter))
}

/// The text with its letters restored.
pub(crate) fn restore(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    while let Some((before, after)) = rest.split_once('\'') {
        let code = after.split_once('\'').and_then(|(code, _)| u32::from_str_radix(code, 16).ok());
        let letter = code.and_then(char::from_u32).filter(|letter| !letter.is_ascii());
        let spelled = |letter: &char| {
            rest.get(before.len().wrapping_sub(1)..)
                .is_some_and(|from| from.starts_with(&spell(*letter)))
        };
        match letter.filter(spelled) {
            Some(letter) => {
                text.push_str(&before[..before.len() - 1]);
                text.push(letter);
                rest = &after[spell(letter).len() - 2..];
            }
            None => {
                text.push_str(&rest[..=before.len()]);
                rest = after;
            }
        }
    }
    text + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_spelled_letters_are_restored() {
        let spelled = format!("t{}r({}{}, a'00e9', b'')", spell('ü'), spell('門'), spell('É'));
        assert_eq!(restore(&spelled), "tür(門É, a'00e9', b'')");
    }
}
