// Package check tests a user's program against the rules of an algorithm, from outside.
//
// It runs the program on small maps with unusual parameter values, and records the tours and the pheromone of each
// iteration. The pheromone updates are then computed again and compared, and the moves are tested statistically.
// Where a rule fails, the same is done for each of a list of common mistakes, to find one that explains the record.
package check

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// Rule names one thing that is tested.
type Rule string

// The rules, in the order in which they are reported.
const (
	Runs        Rule = "runs"
	Tours       Rule = "tours"
	Seed        Rule = "seed"
	Choice      Rule = "choice"
	Evaporation Rule = "evaporation"
	Deposit     Rule = "deposit"
	Limits      Rule = "limits"
	LocalUpdate Rule = "local-update"
)

// Verdict is the outcome for one rule.
type Verdict string

// The verdicts.
const (
	Pass     Verdict = "pass"
	Fail     Verdict = "fail"
	Untested Verdict = "untested"
)

// A Result is the verdict on a rule, and the reason. The message may have several paragraphs, one to a line.
type Result struct {
	Name    Rule    `json:"name"`
	Verdict Verdict `json:"verdict"`
	Message string  `json:"message"`
}

func passed(rule Rule, sentences ...string) Result { return Result{rule, Pass, join(" ", sentences)} }

func failed(rule Rule, paragraphs ...string) Result {
	return Result{rule, Fail, join("\n", paragraphs)}
}

func untested(rule Rule, reason string) Result { return Result{rule, Untested, reason} }

// join joins the texts that are not empty.
func join(separator string, texts []string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return text == "" }), separator)
}

// theRule begins the first paragraph of a failure.
const theRule = "The rule: "

// LikelyMistake begins the paragraph of a failure that names its cause.
const LikelyMistake = "Likely mistake: "

// likely returns the paragraph that names one mistake or several that fit equally well, or "" for none.
func likely(mistakes ...string) string {
	if text := join("; or ", mistakes); text != "" {
		return LikelyMistake + text + "."
	}
	return ""
}

// A Report is all that a check has found.
type Report struct {
	Roles   []Role
	Results []Result // One for each of the algorithm's rules.
}

// Count returns how many rules have a verdict.
func (r Report) Count(verdict Verdict) (count int) {
	for _, result := range r.Results {
		if result.Verdict == verdict {
			count++
		}
	}
	return count
}

// Passed reports whether every rule has passed. One that is untested has not.
func (r Report) Passed() bool { return r.Count(Pass) == len(r.Results) }

// DefaultTimeout is how long a program may take over one answer, unless [Options] says otherwise.
const DefaultTimeout = 10 * time.Second

// DefaultSeed is that of a check unless the user gives another, so that marks repeat.
const DefaultSeed = 1

// Options say how to check. The same options give the same report on a program whose runs repeat.
type Options struct {
	Algorithm Algorithm
	Seed      uint64
	Timeout   time.Duration // For one answer; 0 means DefaultTimeout.
}

// Program checks a user's program. It returns an error only if ctx ends.
func Program(ctx context.Context, p *program.Program, options Options) (Report, error) {
	log := program.NewLog(nil)
	report, err := External(ctx, p.Logged(log), options)
	if err != nil {
		return report, err
	}
	runs := &report.Results[0]
	if runs.Verdict == Fail {
		runs.Message = join("\n", append([]string{runs.Message}, log.ProtocolWarnings()...))
	}
	return report, nil
}

// External checks any algorithm that gives its tours and pheromone. It returns an error only if ctx ends.
func External(ctx context.Context, external solver.External, options Options) (Report, error) {
	roles := findRoles(options.Algorithm, external.Describe().Parameters)
	record := (&experimenter{external: external, roles: roles, options: options}).runAll(ctx)
	if ctx.Err() != nil {
		return Report{}, ctx.Err()
	}
	tours := checkTours(record)
	results := []Result{checkRuns(record), tours}
	reason := record.whyUntestable(tours)
	if reason == "" {
		update := checkUpdate(record)
		roles = update.roles
		choice := checkChoice(record, update)
		results = append(results, choice.results...)
		results = append(results, update.results...)
	}
	if _, negative := errors.AsType[program.NegativePheromoneError](record.err); negative {
		formula := options.Algorithm.rule(Evaporation)
		results = slices.Insert(results, 0, failed(Evaporation, formula, sentence(record.err.Error())))
	}
	results = append(results, checkSeed(record, verdictOf(results, Choice)))

	report := Report{Roles: roles.list()}
	for _, rule := range options.Algorithm.Rules() {
		result := untested(rule, reason)
		if at := slices.IndexFunc(results, func(r Result) bool { return r.Name == rule }); at >= 0 {
			result = results[at] // The first on a rule counts.
		}
		report.Results = append(report.Results, result)
	}
	return report, nil
}

// verdictOf returns the first verdict on a rule among some results.
func verdictOf(results []Result, rule Rule) Verdict {
	for _, result := range results {
		if result.Name == rule {
			return result.Verdict
		}
	}
	return Untested
}

// withResult returns some results with a new one in place of that on its rule.
func withResult(results []Result, result Result) []Result {
	results = slices.DeleteFunc(slices.Clone(results), func(r Result) bool { return r.Name == result.Name })
	return append(results, result)
}

// sentence gives an error's text a full stop, unless it has one or quotes the program's output.
func sentence(text string) string {
	if strings.HasSuffix(text, ".") || strings.Contains(text, "\n") {
		return text
	}
	return fmt.Sprint(text, ".")
}
