package cli

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"
)

// A repeatable is a flag's value that keeps all that it is given. The slices of pflag do that too.
type repeatable interface{ isRepeatable() bool }

func keepsEveryValue(flag *pflag.Flag) bool {
	switch value := flag.Value.(type) {
	case pflag.SliceValue:
		return true
	case repeatable:
		return value.isRepeatable()
	}
	return false
}

// noteIgnoredValues names each value among some arguments that a later value of the same flag replaces.
// That is no error, because scripts add flags to the end of a command in order to change it.
func (c console) noteIgnoredValues(flags *pflag.FlagSet, args []string) {
	values := givenValues(flags, args)
	flags.VisitAll(func(flag *pflag.Flag) {
		given := values[flag.Name]
		if len(given) < 2 || keepsEveryValue(flag) {
			return
		}
		last := given[len(given)-1]
		var ignored []string
		for _, value := range given {
			if value != last && !slices.Contains(ignored, strconv.Quote(value)) {
				ignored = append(ignored, strconv.Quote(value))
			}
		}
		if ignored != nil {
			c.notef("note: --%s is given more than once, so the last value is used: %q, not %s",
				flag.Name, last, strings.Join(ignored, " or "))
		}
	})
}

// givenValues returns the values of each flag among some arguments, by the flag's long name. It sets no flag.
func givenValues(flags *pflag.FlagSet, args []string) map[string][]string {
	parser := pflag.NewFlagSet("", pflag.ContinueOnError)
	parser.SetOutput(io.Discard)
	parser.AddFlagSet(flags)
	values := map[string][]string{}
	_ = parser.ParseAll(args, func(flag *pflag.Flag, value string) error { // The real parser reports mistakes.
		values[flag.Name] = append(values[flag.Name], value)
		return nil
	})
	return values
}
