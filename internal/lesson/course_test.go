package lesson

import (
	"slices"
	"strings"
	"testing"
)

// A student who goes by the length, the place or the wording of a choice must do little better than by chance.
func TestEveryQuestionIsAskedAndNoChoiceStandsOut(t *testing.T) {
	byLength := func(a, b string) int { return len(a) - len(b) }
	hasReason := func(choice string) bool { return strings.Contains(choice, ", ") || strings.Contains(choice, ": ") }
	byChance := 0.0
	wins := map[string]float64{}
	for _, l := range Builtins() {
		for _, s := range l.Steps {
			if s.Choices == nil {
				continue
			}
			if !strings.HasSuffix(s.Before.String(), "?") {
				t.Errorf("%s, %q does not end with its question", l.Name, s.Title)
			}
			answer := s.Choices[s.Answer]
			others := slices.Delete(slices.Clone(s.Choices), s.Answer, s.Answer+1)
			if len(answer) > len(slices.MaxFunc(others, byLength))+8 {
				t.Errorf("%s: %q is much the longest", l.Name, answer)
			}
			if hasReason(answer) && !slices.ContainsFunc(others, hasReason) {
				t.Errorf("%s: only %q has a second clause", l.Name, answer)
			}
			byChance += 1 / float64(len(s.Choices))
			for rule, choice := range map[string]string{
				"first":    s.Choices[0],
				"second":   s.Choices[1],
				"last":     s.Choices[len(s.Choices)-1],
				"longest":  slices.MaxFunc(s.Choices, byLength),
				"shortest": slices.MinFunc(s.Choices, byLength),
			} {
				if choice == answer {
					wins[rule]++
				}
			}
		}
	}
	t.Logf("by chance %.1f, by rule %v", byChance, wins)
	for rule, count := range wins {
		if count > 1.25*byChance {
			t.Errorf("the %s choice is right %v times, where chance gives %.1f", rule, count, byChance)
		}
	}
}
