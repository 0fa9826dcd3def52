// Package cli is the command line: a file for each command, and one for each group of flags.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/antscope/antscope/internal/base/tty"
	"github.com/antscope/antscope/ui"
)

// The exit codes.
const (
	exitOK          = 0
	exitFailed      = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// A usageError is a mistake on the command line, as opposed to one in a file.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// misuse marks an error, if there is one, as a mistake on the command line.
func misuse(err error) error {
	if err == nil {
		return nil
	}
	return usageError{err}
}

// Main runs a command line and returns the exit code.
func Main(args []string, stdout, stderr *os.File) int {
	if runtime.GOOS == "js" {
		return mainInPage(stdout, stderr)
	}
	defer tty.EnableEscapes(stdout)()
	defer tty.EnableEscapes(stderr)()
	c := newConsole(stdout, stderr, ui.Terminal(stdout))
	return c.run(args)
}

// run runs a command line and returns the exit code.
func (c console) run(args []string) int {
	c.args = args
	root := newRoot(c)
	root.PersistentPreRun = func(cmd *cobra.Command, _ []string) { c.noteIgnoredValues(cmd.Flags(), args) }
	cobra.MousetrapHelpText = "" // A double click on Windows opens the live view, which needs no arguments.
	ignoreClosedPipes()
	return c.exitCode(withoutClosedPipe(execute(c, root, args)))
}

// exitCode prints an error, if there is one, and returns the exit code for it.
func (c console) exitCode(err error) int {
	if err == nil {
		return exitOK
	}
	if !errors.Is(err, errInterrupted) && !errors.Is(err, errCheckFailed) {
		c.notef("antscope: %v", err)
	}
	if _, ok := errors.AsType[usageError](err); ok {
		return exitUsage
	}
	if errors.Is(err, errInterrupted) {
		return exitInterrupted
	}
	return exitFailed
}

var errInterrupted = errors.New("interrupted")

// withoutClosedPipe drops the errors that say only that nobody reads the output any more.
func withoutClosedPipe(err error) error {
	if !errors.Is(err, syscall.EPIPE) {
		return err
	}
	joined, ok := err.(interface{ Unwrap() []error })
	if !ok {
		return nil
	}
	var rest []error
	for _, part := range joined.Unwrap() {
		rest = append(rest, withoutClosedPipe(part))
	}
	return errors.Join(rest...)
}

// interruptible calls work with a context that the first signal ends, so that it can still report what it has.
// A second ctrl+c ends the program at once. Other signals do not, as a terminal that closes may send several.
func interruptible(ctx context.Context, work func(context.Context) error) error {
	ctx, stop := signal.NotifyContext(ctx, endSignals...)
	defer stop()
	ctx, release := signal.NotifyContext(ctx, os.Interrupt)
	defer release()
	context.AfterFunc(ctx, release)
	if err := work(ctx); err != nil || ctx.Err() == nil {
		return err
	}
	return errInterrupted
}

func newRoot(c console) *cobra.Command {
	root := liveCommand(c)
	root.Version = version()
	root.Flags().Bool("version", false, "print the version")
	root.SetVersionTemplate("antscope {{.Version}}\n")
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.SetOut(c.out)
	root.SetErr(c.err)
	root.SetFlagErrorFunc(explainFlag)
	root.SetUsageFunc(printUsage)
	root.AddCommand(solveCommand(c), compareCommand(c), learnCommand(c), worksheetCommand(c), bridgeCommand(c),
		replayCommand(c), studyCommand(c), sweepCommand(c), tuneCommand(c), watchCommand(c), starterCommand(c),
		checkCommand(c), scoreCommand(c), infoCommand(c), listCommand(c),
		completionCommand(c), manCommand(c), licencesCommand(c))
	addCompletions(root)
	return root
}

// release is set by the linker in a packaged build.
var release string

func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development build"
}
