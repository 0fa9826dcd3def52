package job

import (
	"fmt"
	"strconv"
	"strings"

	"al.essio.dev/pkg/shellescape"
)

// RepeatCommand returns the shell command that repeats the run exactly.
func (r Result) RepeatCommand() string {
	source := r.Source
	if len(source) > 1 && strings.HasPrefix(source, "-") {
		source = "./" + source
	}
	words := []string{"antscope", "solve", source, "-a", r.Algorithm.Name}
	if r.Options.Metric != "" {
		words = append(words, "--metric", r.Options.Metric)
	}
	for _, s := range r.Initial {
		switch {
		case s.Value == s.Default:
		case s.IsSwitch():
			words = append(words, "--"+s.Name+"="+s.Format(s.Value))
		default:
			words = append(words, "--"+s.Name, s.Format(s.Value))
		}
	}
	words = append(words, "--seed", strconv.FormatUint(r.Seed, 10))
	for _, c := range r.Changes {
		if !c.Automatic && c.At < r.Iteration {
			words = append(words, "--at", strings.TrimSuffix(fmt.Sprintf("%d:%s=%s", c.At, c.Name, c.Value), "="))
		}
	}
	return shellescape.QuoteCommand(append(words, "--iterations", strconv.Itoa(r.Iteration)))
}
