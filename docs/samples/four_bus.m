function mpc = four_bus
% A made-up system. Bus 4 is isolated, and the third generator is out of service.
mpc.version = '2';
mpc.baseMVA = 100;

% bus type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin
mpc.bus = [
	1	3	0	0	0	0	1	1	0	230	1	1.1	0.9;
	2	2	100.1	20	0	0	1	1	0	230	1	1.1	0.9;
	3	1	150.2	30	0	0	1	1	0	230	1	1.1	0.9;
	4	4	40	10	0	0	1	1	0	230	1	1.1	0.9;
];

% bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin, and RAMP_30 in column 19
mpc.gen = [
	1	150	0	90	-90	1	100	1	200	20	0	0	0	0	0	0	0	0	45	0	0;
	2	100	0	60	-60	1	100	1	120	10	0	0	0	0	0	0	0	0	0	0	0;
	2	0	0	60	-60	1	100	0	80	0	0	0	0	0	0	0	0	0	0	0	0;
	4	40	0	20	-20	1	100	1	50	0	0	0	0	0	0	0	0	0	0	0	0;
];

mpc.branch = [
	1	2	0.01	0.1	0	250	250	250	0	0	1	-360	360;
	2	3	0.01	0.1	0	250	250	250	0	0	1	-360	360;
];

% model startup shutdown n, then the coefficients (model 2) or the points (model 1)
mpc.gencost = [
	2	0	0	4	0	0.02	12	100	0	0;
	1	0	0	3	10	150	60	900	100	1700;
	2	0	0	2	30	0	0	0	0	0;
	2	0	0	2	25	0	0	0	0	0;
];
