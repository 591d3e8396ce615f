apiVersion: v2
name: windlass
description: Stochastic economic dispatch as a REST service
type: application
version: 1.0.0
appVersion: 1.0.0
