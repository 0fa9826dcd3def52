package worksheet

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A student has only the text of the questions, and checks what comes out against the text of the answers.
type student struct {
	*testing.T
	questions, answers string // With single spaces for all white space.
	rounds             bool   // Whether the student goes on from rounded numbers, as told, or keeps every digit.
	cities             string
	key                string             // For a sheet of a class set, which has no worked answers: its rows of the key.
	d, tau             map[string]float64 // By two letters, either way round.
}

func TestAStudentReachesThePrintedAnswers(t *testing.T) {
	for _, algorithm := range Algorithms() {
		for seed := range uint64(12) {
			t.Run(fmt.Sprint(algorithm, seed), func(t *testing.T) {
				questions, answers := markdown(t, algorithm, seed)
				for _, rounds := range []bool{true, false} {
					s := &student{T: t, questions: oneLine(questions), answers: oneLine(answers), rounds: rounds}
					s.d, s.tau = s.matrix(questions, "d"), s.matrix(questions, "τ")
					s.update(algorithm, s.walk(), s.route(`Ant 2 walks (\S+)\.`))
				}
			})
		}
	}
}

func TestAStudentReachesTheKeyOfAClassSet(t *testing.T) {
	const seed, count = 987654321, 6
	for _, algorithm := range Algorithms() {
		set, err := NewClassSet(t.Context(), algorithm, seed, count)
		if err != nil {
			t.Fatal(err)
		}
		sheets := strings.Split(set.Questions.Markdown(), "\n# ")
		seen := map[string]bool{}
		for i, questions := range sheets {
			rows := regexp.MustCompile(fmt.Sprintf(`(?m)^\| +%d \|.*`, i+1)).FindAllString(set.Answers.Markdown(), -1)
			if len(rows) != 2 || strings.Contains(questions, fmt.Sprint(seed)) || !strings.Contains(questions, "Name") {
				t.Fatalf("%s\nhas the key %q", questions, rows)
			}
			s := &student{T: t, questions: oneLine(questions), key: oneLine(rows[0] + rows[1]), rounds: true}
			s.d, s.tau = s.matrix(questions, "d"), s.matrix(questions, "τ")
			s.update(algorithm, s.walk(), s.route(`Ant 2 walks (\S+)\.`))
			if len(s.cities) != 5 {
				t.Errorf("sheet %d has the cities %s", i+1, s.cities)
			}
			seen[fmt.Sprint(s.tau)] = true
		}
		if len(seen) != count {
			t.Errorf("%s has %d different sheets", algorithm, len(seen))
		}
	}
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func (s *student) find(pattern string) string {
	s.Helper()
	match := regexp.MustCompile(pattern).FindStringSubmatch(s.questions)
	if match == nil {
		s.Fatalf("there is no %s in %s", pattern, s.questions)
	}
	return match[1]
}

func (s *student) parse(text string) float64 {
	v, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil {
		s.Fatal(err)
	}
	return v
}

func (s *student) value(symbol string) float64 { return s.parse(s.find(symbol + ` = (\d+(?:\.\d+)?)`)) }

func (s *student) route(pattern string) string { return strings.ReplaceAll(s.find(pattern), "–", "") }

func (s *student) draw(row string, move int) float64 {
	return s.parse(strings.Split(s.find(`\| `+row+` \|((?: [\d.]+ \|)+)`), "|")[move-1])
}

func (s *student) matrix(text, symbol string) map[string]float64 {
	rows := strings.Split(regexp.MustCompile(`\| `+symbol+` \|.*(\n\|.*)+`).FindString(text), "\n")[2:]
	s.cities = "ABCDEF"[:len(rows)]
	values := map[string]float64{}
	for i, row := range rows {
		for j, cell := range strings.Split(row, "|")[2 : 2+len(rows)] {
			if i != j {
				values[s.cities[i:i+1]+s.cities[j:j+1]] = s.parse(cell)
			}
		}
	}
	return values
}

func (s *student) keep(v float64, decimals int) float64 {
	if s.rounds {
		return s.parse(strconv.FormatFloat(v, 'f', decimals, 64))
	}
	return v
}

// expect looks for a pattern in the answers.
func (s *student) expect(format string, args ...any) {
	s.Helper()
	if pattern := fmt.Sprintf(format, args...); s.key == "" && !regexp.MustCompile(pattern).MatchString(s.answers) {
		s.Fatalf("rounding %v, the student has %s\n%s\n%s", s.rounds, pattern, s.questions, s.answers)
	}
}

// expectInKey looks for a cell of the key.
func (s *student) expectInKey(format string, args ...any) {
	s.Helper()
	if cell := "| " + fmt.Sprintf(format, args...) + " |"; s.key != "" && !strings.Contains(s.key, cell) {
		s.Fatalf("the student has %s, and the key %s", cell, s.key)
	}
}

func (s *student) walk() string {
	route := s.find(`Ant 1 starts at (.)`)
	for len(route) < len(s.cities) {
		route += s.move(route)
	}
	route += route[:1]
	s.expect("The tour is %s", strings.Join(strings.Split(route, ""), "–"))
	s.expectInKey("%s", strings.Join(strings.Split(route, ""), "–"))
	return route
}

func (s *student) move(route string) string {
	from := route[len(route)-1:]
	open := slices.DeleteFunc(strings.Split(s.cities, ""), func(city string) bool { return strings.Contains(route, city) })
	if len(open) == 1 {
		return open[0]
	}
	slices.SortStableFunc(open, func(a, b string) int { return int(s.d[from+a] - s.d[from+b]) })
	weights := make([]float64, len(open))
	total := 0.0
	for i, to := range open {
		weights[i] = s.keep(math.Pow(s.tau[from+to], s.value("α"))*math.Pow(1/s.d[from+to], s.value("β")), 4)
		total += weights[i]
	}
	chosen := ""
	running := 0.0
	for i, to := range open {
		s.expect(`From %s to [^Σ]*\| %s \| %v \| %.4f \| %.2f \|`, from, to, s.d[from+to], weights[i], weights[i]/total)
		if len(route) == 1 {
			s.expectInKey("%s %.4f %.2f", to, weights[i], weights[i]/total)
		}
		running += s.keep(weights[i]/total, 2)
		if chosen == "" && running > s.draw("r", len(route)) {
			chosen = to
		}
	}
	if !strings.Contains(s.questions, "q0") {
		return chosen
	}
	q0 := s.value("q0")
	best := slices.Index(weights, slices.Max(weights))
	if len(route) == 1 {
		s.expect(`In all, %s has the chance [^=]*= %.2f`, open[best], q0+(1-q0)*s.keep(weights[best]/total, 2))
		s.expectInKey("%.2f", q0+(1-q0)*s.keep(weights[best]/total, 2))
	}
	if s.draw("q", len(route)) < q0 {
		return open[best]
	}
	return chosen
}

func (s *student) length(route string) (sum float64) {
	for i := range len(route) - 1 {
		sum += s.d[route[i:i+2]]
	}
	return sum
}

func crosses(route, edge string) bool {
	return strings.Contains(route, edge) || strings.Contains(route, edge[1:]+edge[:1])
}

func (s *student) update(algorithm, first, second string) {
	s.expect(`L1 = [^=]*= %v\. L2 = [^=]*= %v\.`, s.length(first), s.length(second))
	s.expectInKey("%v | %v", s.length(first), s.length(second))
	rho := s.value("ρ")
	q := s.value("Q")
	shortest := func(routes ...string) string {
		return slices.MinFunc(routes, func(a, b string) int { return int(s.length(a) - s.length(b)) })
	}
	best := func() string { return shortest(s.route(`the best tour was (\S+),`), first, second) }
	laid := func(route, edge string) float64 {
		if crosses(route, edge) {
			return q / s.length(route)
		}
		return 0
	}
	for _, edge := range regexp.MustCompile(`[A-F]{2}`).FindAllString(s.find(`τ of ((?:[A-F]{2}, )+[A-F]{2} and [A-F]{2})`), -1) {
		tau := s.tau[edge]
		local := ""
		switch algorithm {
		case "as":
			tau = (1-rho)*tau + laid(first, edge) + laid(second, edge)
		case "acs":
			for i, route := range []string{first, second} {
				if crosses(route, edge) {
					tau = s.keep((1-s.value("ξ"))*tau+s.value("ξ")*s.value("τ0"), 2)
					s.expect(`τ\(%s\) [^τ]*= %.2f after ant %d`, edge, tau, i+1)
				}
			}
			local = fmt.Sprintf(" %.2f", tau)
			if crosses(best(), edge) {
				tau = (1-rho)*tau + rho*laid(best(), edge)
			}
		case "mmas":
			high := s.keep(q/(rho*s.length(best())), 2)
			low := s.keep(s.value("τmin")*high, 2)
			s.expect(`τmax = [^=]*= %.2f, and τmin = [^=]*= %.2f`, high, low)
			s.expectInKey("%.2f | %.2f", high, low)
			tau = min(max((1-rho)*tau+laid(shortest(first, second), edge), low), high)
		}
		s.expectInKey("%s%s %.2f", edge, local, tau)
		s.expect(`update [^#]*τ\(%s\) (stays %.2[2]f,|[^(]*= %.2[2]f\.)[^#]*$`, edge, tau)
	}
}
