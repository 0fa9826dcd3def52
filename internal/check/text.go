package check

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/report"
)

const pageWidth = 80

// Label returns a verdict as it stands in a table, where a failure must catch the eye.
func (v Verdict) Label() string {
	if v == Fail {
		return "FAIL"
	}
	return string(v)
}

// Lines returns the message in lines of at most some width.
func (r Result) Lines(width int) (lines []string) {
	for paragraph := range strings.SplitSeq(r.Message, "\n") {
		lines = append(lines, format.Lines(format.Printable(paragraph), width)...)
	}
	return lines
}

// Summary says in a sentence how many rules have passed.
func (r Report) Summary() string {
	if r.Passed() {
		return fmt.Sprintf("All %d rules pass.", len(r.Results))
	}
	text := fmt.Sprintf("Of %d rules, %s", len(r.Results), format.Count(r.Count(Pass), "passes", "pass"))
	if count := r.Count(Fail); count > 0 {
		text += ", " + format.Count(count, "fails", "fail")
	}
	if count := r.Count(Untested); count > 0 {
		text += ", " + format.Count(count, "is untested", "are untested")
	}
	return text + "."
}

// RolesText says which parameter was taken for each symbol. It is "" for a program that has not run.
func (r Report) RolesText() string {
	var taken, missing []string
	for _, role := range r.Roles {
		if role.Parameter == "" {
			missing = append(missing, fmt.Sprintf("the %s (%s)", role.Meaning, role.Symbol))
		} else {
			taken = append(taken, fmt.Sprintf("%s for %s", role.Parameter, role.Symbol))
		}
	}
	var sentences []string
	if taken != nil {
		sentences = append(sentences, "Parameters taken: "+strings.Join(taken, ", ")+".")
	}
	if missing != nil && (taken != nil || verdictOf(r.Results, Runs) == Pass) {
		sentences = append(sentences, "No parameter was found for "+strings.Join(missing, " or ")+".")
	}
	return strings.Join(sentences, " ")
}

// Feedback returns the page for one program.
func (m *Marks) Feedback(s Submission) string {
	const indent = 2 + len("untested") + 2 + len(LocalUpdate) + 2
	var page strings.Builder
	page.WriteString(report.Wrap(fmt.Sprintf("%s, against the rules of %s", s.Command, m.Algorithm.Title())))
	if roles := s.RolesText(); roles != "" {
		page.WriteString(report.Wrap(roles))
	}
	page.WriteString("\n")
	for _, r := range s.Results {
		heading := fmt.Sprintf("  %-8s  %-12s  ", r.Verdict.Label(), r.Name)
		if r.Verdict == Fail {
			fmt.Fprintf(&page, "%s\n", strings.TrimRight(heading, " "))
			for _, line := range r.Lines(pageWidth - 6) {
				page.WriteString(strings.TrimRight("      "+line, " ") + "\n")
			}
			continue
		}
		for _, line := range r.Lines(pageWidth - indent) {
			fmt.Fprintf(&page, "%-*s%s\n", indent, heading, line)
			heading = ""
		}
	}
	page.WriteString("\n" + s.Summary() + "\n")
	if s.Standing != nil {
		page.WriteString(report.Wrap(m.standingText(s.Standing)))
	}
	return page.String()
}

func (l *League) conditions() string {
	return fmt.Sprintf("on %s after %s, over %s", l.Instance.Name(),
		format.Count(l.Tours, "tour", "tours"), format.Count(l.Trials, "seed", "seeds"))
}

func (m *Marks) standingText(s *Standing) string {
	if s.Lengths == nil {
		return fmt.Sprintf("It has no place in the league: %s.", s.Problem)
	}
	text := fmt.Sprintf("Its mean best length %s, is %s", m.League.conditions(), length(s.Mean()))
	if len(m.Submissions) > 1 {
		text += fmt.Sprintf(": place %d of %d", s.Place, len(m.ranked()))
	}
	if m.Reference != nil {
		text += fmt.Sprintf(". antscope's %s has %s", m.Algorithm, length(m.Reference.Mean()))
	}
	return text + "."
}

func length(v float64) string { return format.Digits(v, 5) }

// Text returns the feedback of one program, or the tables of several.
func (m *Marks) Text() string {
	if len(m.Submissions) == 1 {
		return m.Feedback(m.Submissions[0])
	}
	text := m.ruleTable()
	if m.League != nil {
		text += "\n" + m.leagueTable()
	}
	return text + fmt.Sprintf("\n%d of %d programs pass every rule of %s.\n",
		m.passedCount(), len(m.Submissions), m.Algorithm.Title())
}

func (m *Marks) ruleTable() string {
	heading := []string{""}
	for _, rule := range m.Algorithm.Rules() {
		heading = append(heading, string(rule))
	}
	rows := [][]string{heading}
	anyUntested := false
	for _, s := range m.Submissions {
		row := []string{s.Name}
		for _, r := range s.Results {
			cell := r.Verdict.Label()
			if r.Verdict == Untested {
				cell = "-"
				anyUntested = true
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	if anyUntested {
		return report.Columns(rows) + "  A rule with - is untested.\n"
	}
	return report.Columns(rows)
}

func (m *Marks) leagueTable() string {
	row := func(name string, s *Standing, rules string) []string {
		return []string{name, length(s.Mean()), length(slices.Min(s.Lengths)), length(slices.Max(s.Lengths)), rules}
	}
	rows := [][]string{{"", "mean", "best", "worst", "rules passed"}}
	ranked := m.ranked()
	var deviations []float64
	for _, s := range ranked {
		name := fmt.Sprintf("%*d. %s", len(strconv.Itoa(len(ranked))), s.Standing.Place, s.Name)
		rows = append(rows, row(name, s.Standing, fmt.Sprintf("%d of %d", s.Count(Pass), len(s.Results))))
		deviations = append(deviations, stats.SD(s.Standing.Lengths))
	}
	if m.Reference != nil {
		rows = append(rows, row("antscope's "+string(m.Algorithm), m.Reference, ""))
	}
	text := report.Wrap("League: the best length "+m.League.conditions()+", with each program's defaults.") +
		report.Columns(rows)
	if m.League.Trials > 1 && deviations != nil {
		// Two standard errors of the difference between two means.
		chance := 2 * stats.Median(deviations) * math.Sqrt(2/float64(m.League.Trials))
		text += report.Wrap(fmt.Sprintf("Means within about %s of each other may differ by chance; "+
			"more --trials narrow that.", format.Digits(chance, 2)))
	}
	if left := len(m.Submissions) - len(ranked); left > 0 {
		text += report.Wrap(format.Count(left, "program has", "programs have") +
			" no place, for the reason in the feedback.")
	}
	return text
}
