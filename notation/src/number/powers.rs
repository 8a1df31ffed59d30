//! Powers of ten, from three short tables.
//!
//! The method is a lookup in two levels: a power is a multiple of 55, from one table, plus a rest from −27 to 27, from
//! the other two. Each entry is the nearest 128-bit mantissa, so it is within ε/2, where ε = 2⁻¹²⁷.
//!
//! 10⁰ to 10²⁷ are exact. Any other power is within (1 + 7n) ε, where n is how many entries of [`FAR`] it takes, as each
//! adds its own error and that of a product. Up to 10^±412, which covers `f64`, n is at most 1, and each further 385
//! adds one.

use super::wide::{TOP_BIT, Wide};

/// The largest power of ten whose mantissa fits in 64 bits. [`BELOW`] and [`ABOVE`] reach this far.
const NEAR: i32 = 27;

/// The distance between the powers in [`FAR`].
const STRIDE: i32 = 2 * NEAR + 1;

/// How many strides [`FAR`] reaches on either side of 10⁰.
const MAX_STRIDES: i32 = 7;

/// log₂ 10 in fixed point, with as many places as the powers in the tables need.
const LOG2_10: i32 = 1_741_647;
const LOG2_10_PLACES: u32 = 19;

/// log₁₀ 2 in fixed point. A product with it has the right whole part for any power of two up to 2^±4096.
pub(crate) const LOG10_2: i64 = 661_971_961_083;
pub(crate) const LOG10_2_PLACES: u32 = 41;

/// The mantissas of 10⁻²⁷ to 10⁻¹.
#[rustfmt::skip]
static BELOW: [u128; NEAR as usize] = [
    0x9E74D1B791E07E48775EA264CF55347E, 0xC612062576589DDA95364AFE032A819D,
    0xF79687AED3EEC5513A83DDBD83F52205, 0x9ABE14CD44753B52C4926A9672793543,
    0xC16D9A0095928A2775B7053C0F178294, 0xF1C90080BAF72CB15324C68B12DD6338,
    0x971DA05074DA7BEED3F6FC16EBCA5E03, 0xBCE5086492111AEA88F4BB1CA6BCF584,
    0xEC1E4A7DB69561A52B31E9E3D06C32E5, 0x9392EE8E921D5D073AFF322E62439FCF,
    0xB877AA3236A4B44909BEFEB9FAD487C3, 0xE69594BEC44DE15B4C2EBE687989A9B4,
    0x901D7CF73AB0ACD90F9D37014BF60A10, 0xB424DC35095CD80F538484C19EF38C94,
    0xE12E13424BB40E132865A5F206B06FBA, 0x8CBCCC096F5088CBF93F87B7442E45D4,
    0xAFEBFF0BCB24AAFEF78F69A51539D749, 0xDBE6FECEBDEDD5BEB573440E5A884D1B,
    0x89705F4136B4A59731680A88F8953031, 0xABCC77118461CEFCFDC20D2B36BA7C3D,
    0xD6BF94D5E57A42BC3D32907604691B4D, 0x8637BD05AF6C69B5A63F9A49C2C1B110,
    0xA7C5AC471B4784230FCF80DC33721D54, 0xD1B71758E219652BD3C36113404EA4A9,
    0x83126E978D4FDF3B645A1CAC083126E9, 0xA3D70A3D70A3D70A3D70A3D70A3D70A4,
    0xCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCCD,
];

/// The high halves of the mantissas of 10⁰ to 10²⁷. Their low halves are zero.
#[rustfmt::skip]
static ABOVE: [u64; NEAR as usize + 1] = [
    0x8000000000000000, 0xA000000000000000, 0xC800000000000000, 0xFA00000000000000,
    0x9C40000000000000, 0xC350000000000000, 0xF424000000000000, 0x9896800000000000,
    0xBEBC200000000000, 0xEE6B280000000000, 0x9502F90000000000, 0xBA43B74000000000,
    0xE8D4A51000000000, 0x9184E72A00000000, 0xB5E620F480000000, 0xE35FA931A0000000,
    0x8E1BC9BF04000000, 0xB1A2BC2EC5000000, 0xDE0B6B3A76400000, 0x8AC7230489E80000,
    0xAD78EBC5AC620000, 0xD8D726B7177A8000, 0x878678326EAC9000, 0xA968163F0A57B400,
    0xD3C21BCECCEDA100, 0x84595161401484A0, 0xA56FA5B99019A5C8, 0xCECB8F27F4200F3A,
];

/// The mantissas of every 55th power from 10⁻³⁸⁵ to 10³⁸⁵.
#[rustfmt::skip]
static FAR: [u128; 2 * MAX_STRIDES as usize + 1] = [
    0x8538B653C0E26D12D3E2E66644B8673F, 0xD953E8624B85DD78D71D6DAD34A2AF0D,
    0xB1442798F49FFB4A99CD11CFDF41779D, 0x9096EA6F3848984F3FF0D2C85DEF7622,
    0xEBDF661791D60F56111B495B3464AD21, 0xC06481FB9BCF8D39E45EC2862F71E1D7,
    0x9CED737BB6C4183D55464DD69685606C, 0x80000000000000000000000000000000,
    0xD0CF4B50CFE20765FFF4B4E3F741CF6D, 0xAA51823E34A7EEDEBD4B46F0599FD415,
    0x8AEC23D680043BEE25DE7BB9480D5855, 0xE2A0B5DC971F303A2E44AE64840FD61E,
    0xB8DA1662E7B00A173D6A751F3B936244, 0x96C6E0EAB509E64D5ECA783430DC19F5,
    0xF5F75BD4DAB6D49CD431FFF2C1663156,
];

#[inline(always)]
const fn entry(mantissa: u128, power: i32) -> Wide {
    Wide::normal(mantissa, ((power * LOG2_10) >> LOG2_10_PLACES) - TOP_BIT)
}

impl Wide {
    /// 10 to a power.
    #[cfg_attr(all(target_pointer_width = "64", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub const fn ten_to(power: i32) -> Self {
        const LEAST: i32 = -NEAR;
        match power {
            LEAST..0 => entry(BELOW[(power + NEAR) as usize], power),
            0..=NEAR => entry((ABOVE[power as usize] as u128) << 64, power),
            _ => Self::ten_to_far(power),
        }
    }

    #[inline(never)]
    const fn ten_to_far(mut power: i32) -> Self {
        let mut product = Self::ONE;
        while power < -NEAR || power > NEAR {
            let steps = (power + NEAR).div_euclid(STRIDE);
            let steps = if steps.abs() > MAX_STRIDES { MAX_STRIDES * steps.signum() } else { steps };
            product = product.mul(entry(FAR[(steps + MAX_STRIDES) as usize], STRIDE * steps));
            power -= STRIDE * steps;
        }
        product.mul(Self::ten_to(power))
    }
}

#[cfg(test)]
mod tests;
