//! Between the values that files and screens hold, and amounts of light.

/// One formula in two precisions. A detour through the other would change the last digit.
macro_rules! decode {
    ($value:expr) => {
        match $value {
            dark if dark <= 0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        }
    };
}

/// A byte of colour or opacity as a value from 0 to 1.
pub fn from_byte(byte: u8) -> f32 {
    f32::from(byte) / 255.0
}

/// The byte that is nearest to a value from 0 to 1.
#[inline]
pub fn to_byte(value: f32) -> u8 {
    (value * 255.0).round() as u8
}

/// The amount of light in an sRGB value. Both run from 0 to 1.
pub fn to_linear(value: f32) -> f32 {
    decode!(value).min(1.0)
}

/// The amount of light in an sRGB byte, in double precision.
pub(crate) fn byte_to_linear(byte: u8) -> f64 {
    decode!(f64::from(byte) / 255.0)
}

/// The sRGB byte for an amount of light.
#[inline]
pub fn linear_to_byte(light: f32) -> u8 {
    match light {
        0.999.. => u8::MAX,
        ..0.003_13 => to_byte(light * 12.92),
        _ => to_byte(1.055 * light.powf(1.0 / 2.4) - 0.055),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_comes_back_from_its_light() {
        for byte in 0..=u8::MAX {
            assert_eq!(linear_to_byte(to_linear(from_byte(byte))), byte);
        }
    }

    #[test]
    fn half_the_light_is_not_half_the_value() {
        assert_eq!(linear_to_byte(0.5), 188);
    }
}
