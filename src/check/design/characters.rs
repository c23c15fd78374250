//! Tells which characters a delivery may use: those of ASCII and JIS X 0208 (J-LandXML 1.6, 3-3-1). The checks of a
//! design's texts and of a delivery's file names share it.

/// Returns the characters of a text that are not allowed, each once.
pub(crate) fn bad_characters(text: &str) -> Vec<char> {
    let mut seen = rustc_hash::FxHashSet::default();
    text.chars().filter(|character| !is_allowed(*character) && seen.insert(*character)).collect()
}

fn is_allowed(character: char) -> bool {
    // Unicode has two mappings for these characters of JIS X 0208, and the encoder knows only Windows's.
    if character.is_ascii() || "〜‖—¢£¬¥‾".contains(character) {
        return true;
    }
    let mut buffer = [0; 4];
    let (bytes, _, unmappable) = encoding_rs::EUC_JP.encode(character.encode_utf8(&mut buffer));
    // The rows that vendors added lie between and after these.
    !unmappable && matches!(bytes[..], [0xa1..=0xa8 | 0xb0..=0xf4, _])
}

/// Whether a character is a full-width letter or digit. These should be half-width, so that a search finds them.
pub(crate) fn is_full_width_alphanumeric(character: char) -> bool {
    matches!(character, '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn vendors_additions_and_half_width_kana_are_bad() {
        assert_eq!(bad_characters("国道①①号Ⅱ㈱ｶ髙㎡𠮷"), ['①', 'Ⅱ', '㈱', 'ｶ', '髙', '㎡', '𠮷']);
        assert!(bad_characters("No.1～2〜3 〇○、・ヶ熙−").is_empty());
    }
}
