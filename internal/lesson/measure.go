package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/solver"
)

// The measures other than parameters, by what must be on show.
var (
	bridgeMeasures   = []string{"tick", "short", "won", "decided"}
	runMeasures      = []string{"iteration", "best", "mean", "nats", "branching", "chance"}
	optimumMeasures  = []string{"gap"}
	version2Measures = []string{"improved", "luckiest", "unluckiest", "spread"}
	raceMeasures     = []string{"ahead"}
	fleetMeasures    = []string{"total", "farthest"}
	sweepMeasures    = []string{"cells", "contenders", "top", "bottom", "here"}
)

func (c *checker) checkComparison(words []string) error {
	if len(words) != 3 || words[1] != "<" && words[1] != ">" {
		return errors.New("write a comparison with < or >, such as `expect nats < 0.9`")
	}
	if err := c.checkMeasure(words[0]); err != nil {
		return err
	}
	if _, notNumber := strconv.ParseFloat(words[2], 64); notNumber != nil {
		return c.checkMeasure(words[2])
	}
	return nil
}

func (c *checker) checkMeasure(measure string) error {
	names := c.measures(formatVersion)
	switch {
	case c.algorithm.Name == "":
		return fmt.Errorf("%q cannot be measured here, before any start or bridge", measure)
	case !slices.Contains(names, measure):
		return fmt.Errorf("%q cannot be measured here, after the commands above it; %s",
			measure, suggest.Hint(measure, names))
	case !slices.Contains(c.measures(1), measure):
		return c.needsVersion2(measure)
	}
	return nil
}

// resemblesMeasure reports whether a word in braces is probably a measure that is mistyped or in the wrong place.
func (c *checker) resemblesMeasure(word string) bool {
	prefix, _, hasPrefix := strings.Cut(word, ".")
	if hasPrefix && slices.Contains([]string{"a", "b", "top"}, prefix) {
		return true
	}
	names := slices.Concat(c.measuresOf(c.algorithm, formatVersion), bridgeMeasures, runMeasures, optimumMeasures,
		version2Measures, raceMeasures, fleetMeasures, sweepMeasures)
	letters := slices.Sorted(slices.Values([]rune(word)))
	return slices.ContainsFunc(names, func(name string) bool {
		edits := levenshtein.ComputeDistance(word, name)
		swapped := edits == 2 && slices.Equal(letters, slices.Sorted(slices.Values([]rune(name))))
		return edits == 0 || len(word) >= 3 && (edits == 1 || swapped)
	})
}

// measures returns what a version of the format can name at this point.
func (c *checker) measures(version int) (names []string) {
	if c.isRace() {
		for _, name := range c.measuresOf(c.algorithmA, version) {
			names = append(names, "a."+name)
		}
		for _, name := range c.measuresOf(c.algorithm, version) {
			names = append(names, "b."+name)
		}
		return names
	}
	names = c.measuresOf(c.algorithm, version)
	if c.axes != nil {
		names = append(names, sweepMeasures...)
	}
	for _, axis := range c.axes {
		names = append(names, "top."+axis.Name)
	}
	return names
}

// measuresOf returns the measures of one configuration, or of the bridge.
func (c *checker) measuresOf(a solver.Algorithm, version int) (names []string) {
	for _, p := range a.Parameters {
		names = append(names, p.Name)
	}
	if c.instance == nil {
		return append(names, bridgeMeasures...)
	}
	names = append(names, runMeasures...)
	if _, known := c.instance.Optimum(); known {
		names = append(names, optimumMeasures...)
	}
	if version < 2 {
		return names
	}
	names = append(names, version2Measures...)
	if c.isRace() {
		names = append(names, raceMeasures...)
	}
	if c.instance.Fleet() != nil {
		names = append(names, fleetMeasures...)
	}
	return names
}
