package yield

// A Counter is for loops whose steps are too short to call [Now] in each. The zero value is ready.
type Counter int

// Add counts some work, in units such as a byte that is parsed, and calls [Now] about every millisecond.
func (c *Counter) Add(work int) {
	const perMillisecond = 1 << 14
	*c += Counter(work)
	if *c > perMillisecond {
		*c = 0
		Now()
	}
}
