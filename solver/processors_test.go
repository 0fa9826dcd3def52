package solver_test

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	// An instruction is a line of the compiler's listing: its file, line, operation and first operand.
	instruction = regexp.MustCompile(`\((.+):(\d+)\)\t(\w+)\t([^\s(]*)`)
	fused       = regexp.MustCompile(`^FN?M(ADD|SUB)[DS]$`)
	arithmetic  = regexp.MustCompile(`^(math\.|math/cmplx\.|gonum\.org/)`)
	// These functions have one right result, which every processor gives.
	exactFunction = regexp.MustCompile(`(?i)^math\.(arch)?(mod|modf|remainder|frexp|ldexp|max|min|nextafter)$`)
)

// exempt are parts of the names of functions whose arithmetic reaches no run.
var exempt = []string{
	"solver/explain.", ").Profile", // Only shown.
	"solvertest.",
}

// TestArithmeticIsTheSameOnEveryProcessor reads what the compiler makes of everything that a run depends on.
// It does so for arm64, where it fuses a product with a sum wherever it may.
// A pinned run would show that only there, and only by chance.
func TestArithmeticIsTheSameOnEveryProcessor(t *testing.T) {
	build := exec.CommandContext(
		t.Context(),
		"go",
		"build",
		"-gcflags=-S",
		"./instances/...",
		"./solver/...",
		"./internal/base/repro",
	)
	build.Dir = ".."
	build.Env = append(os.Environ(), "GOOS=linux", "GOARCH=arm64", "CGO_ENABLED=0")
	listing, err := build.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, listing[max(len(listing)-2000, 0):])
	}
	products := 0
	function := ""
	for line := range strings.Lines(string(listing)) {
		if name, _, begins := strings.Cut(line, " STEXT"); begins {
			function = name
		}
		if !strings.Contains(line, "\tF") && !strings.Contains(line, "\tCALL") {
			continue
		}
		parts := instruction.FindStringSubmatch(line)
		if parts == nil {
			continue
		}
		file := parts[1]
		number := parts[2]
		operation := parts[3]
		operand := parts[4]
		switch {
		case slices.ContainsFunc(exempt, func(name string) bool { return strings.Contains(function, name) }):
		case operation == "FMULD":
			products++
		case fused.MatchString(operation):
			t.Errorf("%s:%s: a product is fused with a sum; write it as float64(x*y)", file, number)
		case operation == "CALL" && arithmetic.MatchString(operand) && !exactFunction.MatchString(operand):
			t.Errorf("%s calls %s, whose last bit may depend on the processor; use package repro", function, operand)
		}
	}
	if products < 100 {
		t.Errorf("only %d products were found, so the listing was not understood", products)
	}
}
