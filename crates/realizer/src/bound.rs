use crate::site::Site;
pub(crate) fn fewest_pieces(site: &Site) -> usize {
    site.paints.len().div_ceil(256)
}
