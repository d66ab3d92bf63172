//! Logic minimization: the disjunction of conjunctions with the fewest literals that is true on
//! some points and false on others. All other points are free.

/// A conjunction. Each variable is one bit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Term {
    pub mentioned: u32,
    /// Those of the mentioned variables that must be true.
    pub wanted: u32,
}

impl Term {
    pub fn holds(self, point: u32) -> bool {
        point & self.mentioned == self.wanted
    }
}

pub(crate) fn literal_count(formula: &[Term]) -> u32 {
    formula.iter().map(|term| term.mentioned.count_ones()).sum()
}

/// None if a point is both true and false.
pub(crate) fn minimize(
    variables: usize,
    true_points: &[u32],
    false_points: &[u32],
) -> Option<Vec<Term>> {
    let is_implicant = |term: Term| !false_points.iter().any(|&point| term.holds(point));
    let without = |term: Term, bit: u32| Term {
        mentioned: term.mentioned & !bit,
        wanted: term.wanted & !bit,
    };
    let is_prime = |term: Term| {
        (0..variables)
            .map(|index| 1 << index)
            .all(|bit| term.mentioned & bit == 0 || !is_implicant(without(term, bit)))
    };
    let terms = (0..1_u32 << variables).flat_map(|mentioned| {
        (0..=mentioned)
            .rev()
            .filter(move |wanted| wanted & !mentioned == 0)
            .map(move |wanted| Term { mentioned, wanted })
    });
    let primes: Vec<Term> = terms.filter(|&term| is_implicant(term) && is_prime(term)).collect();
    let mut best = None;
    cover(&primes, true_points, &mut Vec::new(), &mut best);
    best
}

fn cover(primes: &[Term], points: &[u32], formula: &mut Vec<Term>, best: &mut Option<Vec<Term>>) {
    if best.as_deref().is_some_and(|best| literal_count(best) <= literal_count(formula)) {
        return;
    }
    let Some(&point) = points.iter().find(|&&point| !formula.iter().any(|term| term.holds(point)))
    else {
        *best = Some(formula.clone());
        return;
    };
    for &term in primes.iter().filter(|term| term.holds(point)) {
        formula.push(term);
        cover(primes, points, formula, best);
        formula.pop();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The fewest literals for each function of three variables, by relaxing over all terms.
    fn fewest_literals() -> [u32; 256] {
        let terms = (0..8).flat_map(|mentioned| {
            (0..8).map(move |wanted| Term { mentioned, wanted: wanted & mentioned })
        });
        let mut fewest = [u32::MAX / 2; 256];
        fewest[0] = 0;
        for function in 0..256 {
            for term in terms.clone() {
                let with = (0..8)
                    .filter(|&point| term.holds(point))
                    .fold(function, |function, point| function | 1 << point);
                fewest[with] = fewest[with].min(fewest[function] + term.mentioned.count_ones());
            }
        }
        fewest
    }

    #[test]
    fn it_equals_brute_force() {
        let (fewest, mut random) = (fewest_literals(), fastrand::Rng::with_seed(4));
        for _ in 0..500 {
            let (known, values) = (random.usize(..256), random.usize(..256));
            let points = |value: usize| {
                (0..8)
                    .filter(|point| known >> point & 1 == 1 && values >> point & 1 == value)
                    .collect::<Vec<u32>>()
            };
            let formula = minimize(3, &points(1), &points(0)).unwrap();
            let holds = |point: &u32| formula.iter().any(|term| term.holds(*point));
            assert!(points(1).iter().all(holds) && !points(0).iter().any(holds));
            let agreeing = (0..256).filter(|function| function & known == values & known);
            assert_eq!(
                Some(literal_count(&formula)),
                agreeing.map(|function| fewest[function]).min()
            );
        }
    }
}
