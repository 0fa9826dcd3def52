package report

import (
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

func TestAnEditedMapAndItsTourAreNumberedWithoutGaps(t *testing.T) {
	drawn, err := instances.FromPoints("drawn", [][2]float64{{0, 0}, {9, 9}, {3, 0}, {0, 4}, {3, 4}}...)
	if err != nil {
		t.Fatal(err)
	}
	in, _, err := drawn.Edited(instances.Edit{Action: instances.RemoveCity, City: 1})
	if err != nil {
		t.Fatal(err)
	}
	snapshot := &solver.Snapshot{Instance: in}
	snapshot.Tour = []int{0, 1, 3, 2}
	result := job.Result{Snapshot: snapshot}
	if text := string(instanceTSPLIB(result)); !strings.Contains(text, "SECTION\n1 0 0\n2 3 0\n3 0 4\n4 3 4\nEOF") {
		t.Error(text)
	}
	if text := string(TSPLIBTour(result)); !strings.Contains(text, "SECTION\n1\n2\n4\n3\n-1\n") {
		t.Error(text)
	}
}
