package suggest

import "testing"

func TestHint(t *testing.T) {
	names := []string{"solve", "score", "list", "evaporation"}
	for typed, want := range map[string]string{
		"sovle": "did you mean solve?",
		"LSIT":  "did you mean list?",
		"scor":  "did you mean score?",
		"evap":  "did you mean evaporation?",
		"xyz":   "choose from solve, score, list, evaporation",
		"":      "choose from solve, score, list, evaporation",
	} {
		if got := Hint(typed, names); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}
