global using Wacc.Estimation.TimeSeries;
global using static Wacc.Estimation.Tests.Synthetic;
