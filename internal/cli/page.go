package cli

import (
	"os"

	"github.com/antscope/antscope/internal/browser"
	"github.com/antscope/antscope/ui"
)

// mainInPage is [Main] in a browser, where the page gives the command line and shows the live view.
func mainInPage(stdout, stderr *os.File) int {
	c := newConsole(stdout, stderr, nil) // The host follows once the page has answered.
	device, err := os.OpenFile(browser.Device, os.O_RDWR, 0)
	if err != nil {
		return c.exitCode(err)
	}
	port, err := browser.Open(device)
	if err != nil {
		return c.exitCode(err)
	}
	args, err := port.Arguments()
	if err != nil {
		return c.exitCode(misuse(err))
	}
	c.host = ui.Page(port)
	return c.run(args)
}
