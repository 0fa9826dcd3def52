package check

import (
	"flag"
	"fmt"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/program"
)

var all = flag.Bool("all", false, "check every program in the tables, and not only a sample")

// patience is long enough for a right program on a busy machine.
const patience = 2 * time.Minute

// A variant is a right program with some edits: pairs of a text and its replacement.
type variant struct {
	algorithm Algorithm
	breaks    Rule   // Or "" if it is still right.
	says      string // Part of the message on that rule.
	edits     []string
}

func right(a Algorithm, edits ...string) variant { return variant{algorithm: a, edits: edits} }

func wrong(a Algorithm, breaks Rule, says string, edits ...string) variant {
	return variant{a, breaks, says, edits}
}

func edited(t *testing.T, source string, edits ...string) string {
	t.Helper()
	for i := 0; i < len(edits); i += 2 {
		if !strings.Contains(source, edits[i]) {
			t.Fatalf("the program lacks %q", edits[i])
		}
		source = strings.ReplaceAll(source, edits[i], edits[i+1])
	}
	return source
}

// interpreter skips the test unless a command runs.
func interpreter(t *testing.T, words ...string) string {
	t.Helper()
	if exec.Command(words[0], words[1:]...).Run() != nil {
		t.Skip("needs ", strings.Join(words, " "))
	}
	return words[0]
}

func python(t *testing.T) string {
	t.Helper()
	return interpreter(t, program.Python(), "-c", "import json")
}

func checkCommand(t *testing.T, a Algorithm, command string) Submission {
	t.Helper()
	class := Class{Options: Options{Algorithm: a, Seed: 1, Timeout: patience}, Command: command, Workers: 1}
	marks, err := class.Mark(t.Context(), func() {})
	if err != nil {
		t.Fatal(err)
	}
	if testing.Verbose() {
		t.Log(marks.Text())
	}
	return marks.Submissions[0]
}

// expect demands that one rule fails, with some words, and no other. For no rule, all must pass.
func expect(t *testing.T, r Report, breaks Rule, says string) {
	t.Helper()
	for _, result := range r.Results {
		switch {
		case result.Name == breaks && (result.Verdict != Fail || !strings.Contains(result.Message, says)):
			t.Errorf("%s should fail with %q, but is %s: %s", breaks, says, result.Verdict, result.Message)
		case result.Name != breaks && result.Verdict == Fail, breaks == "" && result.Verdict != Pass:
			t.Errorf("%s is %s: %s", result.Name, result.Verdict, result.Message)
		}
	}
}

// checkVariants checks every so many of some variants, or with -all each.
func checkVariants(t *testing.T, variants []variant, every int, command func(*testing.T, variant) string) {
	for i, v := range variants {
		if i%every != 0 && !*all {
			continue
		}
		t.Run(fmt.Sprint(i, " ", v.algorithm, " ", v.breaks), func(t *testing.T) {
			t.Parallel()
			expect(t, checkCommand(t, v.algorithm, command(t, v)).Report, v.breaks, v.says)
		})
	}
}

// answers has what fills the gaps of the starters.
var answers = map[Algorithm][]string{
	ACS: {
		"return tau * (1 / distance) ** beta",
		"if random.random() < q0:\n        return cities[weights.index(max(weights))]\n    return random.choices(cities, weights)[0]",
		"pheromone[i][j] = (1 - xi) * pheromone[i][j] + xi * tau0\n    if symmetric:\n        pheromone[j][i] = pheromone[i][j]  # local",
		"for i, j in edges(tour):\n        pheromone[i][j] = (1 - rho) * pheromone[i][j] + rho / length\n" +
			"        if symmetric:\n            pheromone[j][i] = pheromone[i][j]  # global",
	},
	MMAS: {
		"return tau**alpha * (1 / distance) ** beta",
		"return random.choices(cities, weights)[0]",
		"for row in pheromone:\n        for j in range(len(row)):\n            row[j] *= 1 - rho\n" +
			"    length = min(lengths)\n    for i, j in edges(tours[lengths.index(length)]):\n" +
			"        pheromone[i][j] += 1 / length\n        if symmetric:\n            pheromone[j][i] += 1 / length",
		"high = 1 / (rho * best_length)\n    low = high / (2 * len(pheromone))\n" +
			"    for row in pheromone:\n        row[:] = [min(high, max(low, tau)) for tau in row]",
	},
}

const (
	everyAntLays = "        for tour in tours:\n" +
		"            deposit(pheromone, tour, sum(distance[i][j] for i, j in edges(tour)), problem[\"symmetric\"])\n"
	findsBest = "        L = lambda tour: sum(distance[i][j] for i, j in edges(tour))\n" +
		"        ranked = sorted(tours, key=L)\n        best = min(best or ranked[0], ranked[0], key=L)\n"
	parameterList = "PARAMETERS = [\n"
	mainLoop      = "    for line in sys.stdin:\n"
)

// pythonSource returns a right program: a starter with its gaps filled, or one made from the starter.
func pythonSource(t *testing.T, a Algorithm) string {
	t.Helper()
	switch a {
	case AS:
		return program.Starter()
	case EAS:
		return edited(t, program.Starter(),
			parameterList, parameterList+`    {"name": "elitism", "default": 5, "min": 0, "max": 50},`+"\n",
			mainLoop, "    best = None\n"+mainLoop,
			everyAntLays, everyAntLays+findsBest+"        deposit(pheromone, best, L(best) / p[\"elitism\"], True)\n")
	case RAS:
		return edited(t, program.Starter(),
			parameterList, parameterList+`    {"name": "w", "default": 6, "min": 2, "max": 20, "step": 1},`+"\n",
			mainLoop, "    best = None\n"+mainLoop,
			everyAntLays, findsBest+"        w = p[\"w\"]\n        for r, tour in enumerate(ranked[:w - 1], 1):\n"+
				"            deposit(pheromone, tour, L(tour) / (w - r), True)\n        deposit(pheromone, best, L(best) / w, True)\n")
	default:
		filled := 0
		gap := regexp.MustCompile(`raise NotImplementedError.*`)
		return gap.ReplaceAllStringFunc(program.StarterWithGaps(string(a)), func(string) string {
			filled++
			return answers[a][filled-1]
		})
	}
}

func pythonCommand(t *testing.T, v variant) string {
	source := edited(t, pythonSource(t, v.algorithm), v.edits...)
	return fmt.Sprintf(`%s "%s"`, python(t), fixture.Write(t, "mine.py", source))
}

func perlCommand(t *testing.T, v variant) string {
	source := edited(t, strings.ReplaceAll(fixture.Read(t, "testdata/colony.pl"), "\r", ""), v.edits...)
	perl := interpreter(t, "perl", "-MJSON::PP", "-e1")
	return fmt.Sprintf(`%s "%s" %s`, perl, fixture.Write(t, "mine.pl", source), v.algorithm)
}

func TestRightProgramsInPythonPass(t *testing.T) { checkVariants(t, rightInPython, 12, pythonCommand) }

func TestMistakesInPythonAreNamed(t *testing.T) { checkVariants(t, wrongInPython, 25, pythonCommand) }

func TestProgramsInPerl(t *testing.T) { checkVariants(t, inPerl, 17, perlCommand) }
