package lesson

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/solver"
)

func (s *checker) checkComparison(words []string) error {
	if len(words) != 3 || words[1] != "<" && words[1] != ">" {
		return errors.New("write a comparison with < or >, such as `expect nats < 0.9`")
	}
	if err := s.checkMeasure(words[0]); err != nil {
		return err
	}
	if _, notNumber := strconv.ParseFloat(words[2], 64); notNumber != nil {
		return s.checkMeasure(words[2])
	}
	return nil
}

func (s *checker) checkMeasure(measure string) error {
	names := s.measures(formatVersion)
	switch {
	case s.algorithm.Name == "" || !slices.Contains(names, measure):
		return fmt.Errorf("%q cannot be measured here, after the commands above it; %s", measure, suggest.Hint(measure, names))
	case !slices.Contains(s.measures(1), measure):
		return s.needsVersion2(measure)
	}
	return nil
}

// measures returns what a version of the format can name at this point.
func (s *checker) measures(version int) (names []string) {
	if s.forked() {
		for _, name := range s.measuresOf(s.sideA, version) {
			names = append(names, "a."+name)
		}
		for _, name := range s.measuresOf(s.algorithm, version) {
			names = append(names, "b."+name)
		}
		return names
	}
	names = s.measuresOf(s.algorithm, version)
	if s.axes != nil {
		names = append(names, "cells", "contenders", "top", "bottom", "here")
	}
	for _, axis := range s.axes {
		names = append(names, "top."+axis.Name)
	}
	return names
}

// measuresOf returns those of one side, or of the bridge.
func (s *checker) measuresOf(a solver.Algorithm, version int) (names []string) {
	for _, p := range a.Parameters {
		names = append(names, p.Name)
	}
	if s.instance == nil {
		return append(names, "tick", "short", "won", "decided")
	}
	names = append(names, "iteration", "best", "mean", "nats", "branching", "chance")
	if _, known := s.instance.Optimum(); known {
		names = append(names, "gap")
	}
	if version < 2 {
		return names
	}
	names = append(names, "improved", "luckiest", "unluckiest", "spread")
	if s.forked() {
		names = append(names, "ahead")
	}
	if s.instance.Fleet() != nil {
		names = append(names, "total", "farthest")
	}
	return names
}
