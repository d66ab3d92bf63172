//! Where a person would draw the line between two neighbouring values: at a round one.

use crate::lang::text::order;
use crate::learn::rank::weights::Cost;
use crate::number::Number;

pub(crate) struct Cut {
    pub constant: String,
    /// Whether the constant itself is on the upper side.
    pub belongs_above: bool,
    /// 0 if the example has the round value itself, or the values on both sides of the line.
    pub doubt: Cost,
}

/// One cut between each two neighbours, if all texts are numbers or all are dates and times.
pub(crate) fn cuts(texts: &[&str]) -> Vec<Cut> {
    let is_moment = |text: &&str| {
        text.len() >= 5
            && text.bytes().take(2).all(|byte| byte.is_ascii_digit())
            && text.contains(['-', ':'])
            && Number::parse(text).is_none()
    };
    let are_numbers = texts
        .iter()
        .all(|text| text.parse::<f64>().is_ok_and(f64::is_finite) && Number::parse(text).is_some());
    if !are_numbers && !texts.iter().all(is_moment) {
        return Vec::new();
    }
    let mut sorted = texts.to_vec();
    sorted.sort_by(|left, right| order(left, right).unwrap_or(std::cmp::Ordering::Equal));
    let neighbours =
        sorted.windows(2).filter(|pair| order(pair[0], pair[1]).is_some_and(|order| order.is_lt()));
    neighbours
        .filter_map(|pair| {
            if are_numbers {
                between_numbers(pair[0], pair[1])
            } else {
                Some(between_moments(pair[0], pair[1]))
            }
        })
        .collect()
}

fn between_numbers(low_text: &str, high_text: &str) -> Option<Cut> {
    let (low, high): (f64, f64) = (low_text.parse().ok()?, high_text.parse().ok()?);
    let decimals = Number::parse(low_text)?
        .fraction_digits()
        .max(Number::parse(high_text)?.fraction_digits())
        .min(12) as i32;
    let spell = |number: f64, power: i32| format!("{:.*}", (-power).max(0) as usize, number + 0.0);
    let size = high.abs().max(low.abs()).log10().ceil().min(300.0) as i32;
    // Steps of 10^n and of 5 × 10^n, coarsest first.
    for (power, step) in
        (-decimals..=size.max(0) + 1).rev().flat_map(|power| [(power, 5.0), (power, 1.0)])
    {
        let unit = step * 10_f64.powi(power);
        let constant = spell((high / unit + 1e-9).floor() * unit, power);
        let (Some(to_low), Some(to_high)) =
            (order(&constant, low_text), order(&constant, high_text))
        else {
            continue;
        };
        if to_low.is_ge() && to_high.is_le() {
            let digits = Number::parse(&constant)?.significant_digits().saturating_sub(2) as Cost;
            let is_tight = (high - low) <= 1.01 * 10_f64.powi(-decimals);
            let is_round = power > 0 || step > 1.0 || constant == "0";
            let doubt = 4 * digits
                + 6 * Cost::from(to_low.is_gt() && to_high.is_lt())
                + 5 * Cost::from(!is_tight && !is_round)
                - 3 * Cost::from(is_tight && is_round);
            return Some(Cut { constant, belongs_above: to_low.is_gt(), doubt });
        }
    }
    Some(Cut { constant: high_text.to_owned(), belongs_above: true, doubt: 30 })
}

fn between_moments(low: &str, high: &str) -> Cut {
    let is_date = high.as_bytes().get(4) == Some(&b'-') && high.len() >= 10;
    let starts = [(4, "-01-01", 0), (7, "-01", 4), (10, "", 14)].into_iter().filter(|_| is_date);
    let mut starts = starts
        .filter_map(|(length, rest, doubt)| Some((high.get(..length)?.to_owned() + rest, doubt)));
    let (constant, doubt) = starts
        .find(|(start, _)| start.as_str() > low && start.as_str() <= high)
        .unwrap_or_else(|| (high.to_owned(), 20));
    Cut { constant, belongs_above: true, doubt }
}
