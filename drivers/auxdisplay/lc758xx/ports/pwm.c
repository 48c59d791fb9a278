// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LC75812's PWM outputs; channel 0 is P1
 *
 * Limitations:
 * - The three channels share one period, of 256 to 1536 oscillator cycles.
 * - Normal polarity only. A disabled channel is low, as are all in sleep.
 * - The chip cannot be read back.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/pwm.h>
#include <linux/time64.h>

#include "compat/pwm.h"
#include "port-props.h"
#include "pwm.h"

#define LC758XX_PWM_RATES	11
#define LC758XX_PWM_CYCLES(pf)	(1536 - 128 * (pf))

struct lc758xx_pwm {
	struct lc758xx_ports *ports;
};

static u32 lc758xx_pwm_period_ns(const struct lc758xx_panel *panel, unsigned int rate)
{
	return div_u64((u64)LC758XX_PWM_CYCLES(rate) * NSEC_PER_SEC, panel->osc_hz);
}

/* The rate, the datasheet's PF, with the longest period within @period_ns that the others allow */
static int lc758xx_pwm_rate(const struct lc758xx_panel *panel, unsigned int channel, u64 period_ns)
{
	u32 shortest_ns = lc758xx_pwm_period_ns(panel, LC758XX_PWM_RATES - 1);
	unsigned int i, rate = 0;

	if (period_ns < shortest_ns) {
		dev_err_ratelimited(panel->dev, "the shortest PWM period is %u ns\n", shortest_ns);
		return -ERANGE;
	}

	while (lc758xx_pwm_period_ns(panel, rate) > period_ns)
		rate++;

	for (i = 0; i < LC758XX_PWM_CHANNELS; i++) {
		if (i == channel || panel->want.port[i] != LC758XX_PORT_PWM)
			continue;
		if (panel->want.pwm_rate >= rate)
			return panel->want.pwm_rate;

		dev_err_ratelimited(panel->dev, "PWM %u holds the shared period at %u ns\n",
				    i, lc758xx_pwm_period_ns(panel, panel->want.pwm_rate));
		return -EBUSY;
	}

	return rate;
}

/* The chip's narrowest pulse is one step wide, so for a width of 0 the port is set low. */
static void lc758xx_pwm_width(struct lc758xx_panel *panel, unsigned int channel, unsigned int steps)
{
	panel->want.port[channel] = steps ? LC758XX_PORT_PWM : LC758XX_PORT_LOW;
	panel->want.pwm_width[channel] = steps ? steps - 1 : 0;
}

static int lc758xx_pwm_set(struct lc758xx_panel *panel, unsigned int channel,
			   const struct pwm_state *state)
{
	unsigned int steps = 0;
	u32 period_ns;
	int rate;

	guard(mutex)(&panel->lock);

	if (state->enabled) {
		rate = lc758xx_pwm_rate(panel, channel, state->period);
		if (rate < 0)
			return rate;

		period_ns = lc758xx_pwm_period_ns(panel, rate);
		steps = div_u64(min_t(u64, state->duty_cycle, period_ns) * LC758XX_PWM_STEPS,
				period_ns);
		panel->want.pwm_rate = rate;
	}

	lc758xx_pwm_width(panel, channel, steps);
	return 0;
}

/* For a claimed port: @steps of the longest period that the other channels allow */
int lc758xx_pwm_dim(struct lc758xx_ports *ports, unsigned int channel, unsigned int steps)
{
	struct lc758xx_panel *panel = ports->panel;

	mutex_lock(&panel->lock);
	panel->want.pwm_rate = lc758xx_pwm_rate(panel, channel, U64_MAX);
	lc758xx_pwm_width(panel, channel, steps);
	mutex_unlock(&panel->lock);

	return lc758xx_flush(ports->flusher);
}

static struct lc758xx_ports *lc758xx_from_pwm_chip(struct pwm_chip *chip)
{
	struct lc758xx_pwm *pwm = pwmchip_get_drvdata(chip);

	return pwm->ports;
}

static int lc758xx_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			     const struct pwm_state *state)
{
	struct lc758xx_ports *ports = lc758xx_from_pwm_chip(chip);
	int ret;

	if (state->polarity != PWM_POLARITY_NORMAL)
		return -EINVAL;

	ret = lc758xx_pwm_set(ports->panel, pwm->hwpwm, state);
	if (ret)
		return ret;

	/* After an error the core goes on believing the old state, so that is the one to send. */
	ret = lc758xx_flush(ports->flusher);
	if (ret)
		lc758xx_pwm_set(ports->panel, pwm->hwpwm, &pwm->state);

	return ret;
}

static int lc758xx_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	return lc758xx_port_claim(lc758xx_from_pwm_chip(chip), pwm->hwpwm);
}

/* A channel left running would hold the shared period for good. */
static void lc758xx_pwm_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct lc758xx_ports *ports = lc758xx_from_pwm_chip(chip);

	lc758xx_port_set(ports, pwm->hwpwm, LC758XX_PORT_LOW);
	lc758xx_port_release(ports, pwm->hwpwm);
}

static const struct pwm_ops lc758xx_pwm_ops = {
	.request = lc758xx_pwm_request,
	.free = lc758xx_pwm_free,
	.apply = lc758xx_pwm_apply,
	COMPAT_PWM_OWNER
};

int lc758xx_pwm_probe(struct lc758xx_ports *ports)
{
	struct lc758xx_panel *panel = ports->panel;
	struct lc758xx_pwm *pwm;
	struct pwm_chip *chip;

	if (!(panel->config.chip->flags & LC758XX_HAS_PWM) || !panel->config.ports)
		return 0;

	chip = devm_pwmchip_alloc(panel->dev, LC758XX_PWM_CHANNELS, sizeof(*pwm));
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &lc758xx_pwm_ops;
	pwm = pwmchip_get_drvdata(chip);
	pwm->ports = ports;

	return devm_pwmchip_add(panel->dev, chip);
}
