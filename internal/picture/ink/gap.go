package ink

// smallGap is the greatest gap, in percent, that is shown as good.
const smallGap = 5

// OfGap returns the ink of a tour's gap to the optimum, given in percent. Only a small one has the optimum's colour.
func OfGap(percent float64) Ink {
	if percent <= smallGap {
		return Optimal
	}
	return Plain
}
