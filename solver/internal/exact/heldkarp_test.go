package exact

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/antscope/antscope/solver/internal/solvertest"
)

func TestHeldKarpAgreesWithBruteForce(t *testing.T) {
	for n := 1; n <= 8; n++ {
		for _, source := range []string{fmt.Sprint("random:", n), solvertest.Asymmetric(t, n, 50)} {
			g := solvertest.Graph(t, source)
			want := math.Inf(1)
			for _, order := range combin.Permutations(n, n) {
				want = min(want, g.Instance.Length(order))
			}
			report, err := solvertest.New(t, HeldKarp, g, nil, 0).Step(t.Context())
			if err != nil || !solvertest.Close(report.Best, want) {
				t.Errorf("%s: %v, %v; want %v", source, report.Best, err, want)
			}
		}
	}
}
