package job

// BeyondInFormat1 returns what an algorithm's ants did when their candidates were used up, in the
// runs and studies of format version 1, which had no parameter for it. It is "" if they had no such ants.
func BeyondInFormat1(algorithm string) string {
	switch algorithm {
	case "acs", "aacs", "haacs", "ehf", "antq", "as", "eas", "ras", "mmas", "mmas-simple":
		return "draw"
	case "acs3opt":
		return "nearest"
	}
	return ""
}

// DefaultInFormat1 returns the parameter that work of format version 1 must be given
// to go as it did, because the algorithm's default is now another. Mostly there is none.
func DefaultInFormat1(algorithm string) (name, value string, changed bool) {
	return "beyond", BeyondInFormat1(algorithm), algorithm == "mmas"
}
